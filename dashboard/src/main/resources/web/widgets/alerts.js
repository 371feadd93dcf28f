// A building's alerts: the open ones first, then the newest.
import { element, table } from '../dom.js';
import { time, words } from '../format.js';
import { badge, lateTag, simulatedTag } from './badge.js';

/** @import {Alert} from '../types.js' */

const MOST_CLOSED = 20;
const WORST_FIRST = ['alarm', 'warning', 'watch'];

/**
 * @param {Alert[]} alerts
 * @param {string} timeZone
 * @returns {HTMLElement}
 */
export function alertList(alerts, timeZone) {
  const newest = alerts.toSorted((one, other) => Date.parse(other.raised_at) - Date.parse(one.raised_at));
  const open = newest.filter((alert) => alert.state === 'open');
  open.sort((one, other) => WORST_FIRST.indexOf(one.level) - WORST_FIRST.indexOf(other.level));
  const shown = [...open, ...newest.filter((alert) => alert.state === 'closed').slice(0, MOST_CLOSED)];
  const rows = shown.map((alert) => [
    badge(alert.kind === 'sensor' ? 'sensor-fault' : alert.level),
    element(alert.state === 'open' ? 'strong' : 'span', '', words(alert.state)),
    time(alert.raised_at, timeZone),
    element('span', '', alert.message, alert.late && lateTag(), alert.simulated && simulatedTag()),
  ]);
  const body =
    rows.length === 0
      ? element('p', 'quiet', 'None.')
      : table(['Highest level', 'State', 'Raised', 'What'], rows);
  return element('div', 'alerts', element('h2', '', 'Alerts'), body);
}
