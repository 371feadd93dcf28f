// A building at a glance: its status, one sentence, and the check nearest its limit.
import { element } from '../dom.js';
import { time } from '../format.js';
import { LOOKS, badge, simulatedTag } from './badge.js';
import { gauge } from './gauge.js';

/** @import {Summary} from '../types.js' */

const NOTABLE_CLOCK_OFFSET_S = 10;

/**
 * @param {Summary} building
 * @param {boolean} connected without the server, only bad news is kept
 * @param {string} [timeZone]
 * @returns {HTMLElement}
 */
export function summary(building, connected, timeZone) {
  const bad = ['danger', 'caution'].includes(LOOKS[building.status].tone);
  const status = connected || bad ? building.status : 'offline';
  const text = element(
    'div',
    '',
    element('h2', '', building.name, building.simulated && simulatedTag()),
    element('p', '', LOOKS[status].sentence),
    ...remarks(building, timeZone),
  );
  const row = element(
    'div',
    `summary ${LOOKS[status].tone}`,
    badge(status),
    text,
    building.worst_check && gauge(building.worst_check),
  );
  row.dataset.status = status;
  return row;
}

/**
 * @param {Summary} building
 * @param {string} [timeZone]
 * @returns {HTMLElement[]}
 */
function remarks(building, timeZone) {
  const lines = [];
  if (!building.data_is_fresh) {
    const since =
      building.last_heard === null
        ? ['Never heard from.']
        : ['Last heard ', time(building.last_heard, timeZone)];
    lines.push(element('p', '', ...(building.status === 'no-data' ? [] : [badge('no-data'), ' ']), ...since));
  } else if (Math.abs(building.clock_offset_s ?? 0) >= NOTABLE_CLOCK_OFFSET_S) {
    const offset = Math.round(building.clock_offset_s ?? 0);
    lines.push(
      element(
        'p',
        '',
        `Its data is stamped ${Math.abs(offset)} s ${offset > 0 ? 'ahead of' : 'behind'} the server's clock.`,
      ),
    );
  }
  if (building.data_is_fresh && building.sensor_faults.length > 0) {
    const faults = building.sensor_faults.map((fault) => `${fault.channel} (${fault.kind})`);
    lines.push(element('p', '', `Faulty channels: ${faults.join(', ')}`));
  }
  if (building.event !== null) {
    lines.push(element('p', 'quiet', 'Event of ', time(building.event.start, timeZone)));
  }
  if (building.location !== null) {
    lines.push(element('p', 'quiet', building.location));
  }
  return lines;
}
