// A building at a glance: its status, one sentence, and the check nearest its limit.
import { element } from '../dom.js';
import { timeText } from '../format.js';
import { say, term } from '../language.js';
import { state } from '../state.js';
import { badge, eventStatus, shownStatus, STATUS_STYLES, tagsOf } from './badge.js';
import { link } from './controls.js';
import { gauge } from './gauge.js';
import { remark } from './layout.js';

/** @import {SensorFault, Summary} from '../types.js' */

const NOTABLE_CLOCK_OFFSET_S = 10;

/**
 * @param {Summary} building
 * @param {'h1' | 'h2'} heading
 * @returns {HTMLElement}
 */
export function summary(building, heading) {
  const status = shownStatus(building);
  const { location, event, timezone } = building;
  const context = [location, event && say('summary.event', timeText(event.start, timezone))].filter(Boolean);
  const text = element(
    'div',
    'words',
    element(heading, '', building.name, ...tagsOf(building)),
    element('p', 'meaning', say(`meaning.${status}`)),
    ...stationTroubles(building).map((trouble) => element('p', 'trouble', `✕ ${trouble}`)),
    context.length > 0 && remark(context.join(' · ')),
  );
  const row = element(
    'div',
    `summary ${STATUS_STYLES[status].tone}`,
    badge(status),
    text,
    building.worst_check && gauge(building.worst_check),
  );
  row.dataset.status = status;
  return row;
}

/**
 * @param {Summary} building
 * @returns {unknown[]} all that its summary depends on, without the times that change every second
 */
export function summaryInputs(building) {
  const { name, location, timezone, simulated, event, worst_check: check } = building;
  return [
    shownStatus(building),
    name,
    location,
    timezone,
    simulated,
    event?.start,
    check,
    stationTroubles(building),
  ];
}

/**
 * @param {Summary} building
 * @returns {string[]}
 */
export function stationTroubles(building) {
  const { last_heard: heard, sensor_faults: faults, timezone } = building;
  const troubles = [];
  if (!building.data_is_fresh && !building.triggered_only) {
    troubles.push(heard === null ? say('summary.never') : say('summary.silent', timeText(heard, timezone)));
  }
  const offset = building.data_is_fresh ? Math.round(building.clock_offset_s ?? 0) : 0;
  if (Math.abs(offset) >= NOTABLE_CLOCK_OFFSET_S) {
    troubles.push(say(offset > 0 ? 'summary.ahead' : 'summary.behind', Math.abs(offset)));
  }
  if (faults.length > 0) {
    troubles.push(say('summary.faults', faultsInWords(faults)));
  }
  return troubles;
}

/**
 * @param {SensorFault[]} faults
 * @returns {string}
 */
export function faultsInWords(faults) {
  return faults.map((fault) => `${fault.channel} (${term('fault', fault.kind)})`).join(', ');
}

/**
 * For pages about the past, or about a drill, which must not pass for the present.
 * @param {string} id
 * @returns {HTMLElement | undefined}
 */
export function presentStatus(id) {
  const building = state.fleet.get(id);
  return (
    building &&
    element('p', 'present', `${say('summary.now')} `, link(`#/building/${id}`, badge(shownStatus(building))))
  );
}

/**
 * A harmless aftershock must not be taken for the state of a damaged building.
 * @param {string} building
 * @param {string | undefined} event whose figures are on the page
 * @returns {HTMLElement | false}
 */
export function worseEventBanner(building, event) {
  const now = state.fleet.get(building);
  if (!now?.event || event === undefined || now.event.id === event || eventStatus(now.event) === 'ok') {
    return false;
  }
  return element(
    'p',
    'banner graver',
    element('strong', '', `${say('summary.other-event')} `),
    link(`#/event/${now.event.id}`, say('summary.see-event')),
  );
}
