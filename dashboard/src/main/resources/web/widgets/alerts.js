// Alerts: the open ones first, then the newest.
import { alertStore, LEVELS_WORST_FIRST } from '../alert-store.js';
import { div, element } from '../dom.js';
import { time } from '../format.js';
import { messageOf, say, sayEach } from '../language.js';
import { nameOf, zoneOf } from '../state.js';
import { acknowledgementCell } from './acknowledge.js';
import { alertBadge, tagsOf } from './badge.js';
import { clearButton } from './clear-fault.js';
import { buildingLink, link } from './controls.js';
import { liveTable } from './live-rows.js';

/** @import {Alert} from '../types.js' */

/**
 * @param {Alert} alert
 * @returns {number}
 */
function urgencyOf(alert) {
  return alert.state === 'open' ? LEVELS_WORST_FIRST.indexOf(alert.level) + (alert.drill ? 10 : 0) : 100;
}

/**
 * @param {Alert[]} alerts
 * @returns {Alert[]} each as its latest update
 */
export function inOrderOfUrgency(alerts) {
  return alerts
    .map((alert) => alertStore.latest(alert))
    .sort(
      (one, other) =>
        urgencyOf(one) - urgencyOf(other) || Date.parse(other.raised_at) - Date.parse(one.raised_at),
    );
}

/**
 * @param {boolean} withBuilding
 * @param {() => void} redraw
 * @returns {{element: HTMLElement, show: (alerts: Alert[]) => void}}
 */
export function alertTable(withBuilding, redraw) {
  const headings = sayEach('alerts.level', 'alerts.what', 'alerts.raised', 'alerts.acknowledged');
  return liveTable(
    'alerts',
    headings,
    (/** @type {Alert} */ alert) => [
      alert.update,
      alertStore.acknowledgementOf(alert),
      nameOf(alert.building),
    ],
    (alert) => [
      div(alertBadge(alert), element('div', alert.state === 'open' ? 'strong' : 'quiet', stateOf(alert))),
      div(
        withBuilding && element('div', 'strong', buildingLink(alert.building)),
        link(`#/alert/${alert.id}`, messageOf(alert)),
        ...tagsOf(alert),
        alert.clearable && element('div', 'buttons', clearButton(alert)),
      ),
      time(alert.raised_at, zoneOf(alert.building)),
      acknowledgementCell(alert, redraw),
    ],
  );
}

/**
 * @param {Alert} alert
 * @returns {string} a structural alert closes with its event, which must not read as an all-clear
 */
export function stateOf(alert) {
  return say(alert.state === 'closed' && alert.kind === 'structural' ? 'alert.over' : `alert.${alert.state}`);
}
