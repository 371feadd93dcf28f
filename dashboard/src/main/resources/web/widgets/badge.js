// A status in words, shape and colour, so that none of the three has to carry it alone.
import { alertStore } from '../alert-store.js';
import { element } from '../dom.js';
import { say } from '../language.js';
import { isLive } from '../state.js';

/** @import {Alert, EventSummary, Level, Status} from '../types.js' */

/** @type {Record<Status | 'offline', {shape: string, tone: string}>} the most pressing first */
export const STATUS_STYLES = {
  alarm: { shape: '■', tone: 'danger' },
  urgent: { shape: '■', tone: 'danger' },
  warning: { shape: '▲', tone: 'caution' },
  inspect: { shape: '▲', tone: 'caution' },
  offline: { shape: '?', tone: 'absent' },
  'no-data': { shape: '✕', tone: 'absent' },
  unknown: { shape: '?', tone: 'absent' },
  watch: { shape: '◆', tone: 'notice' },
  shaking: { shape: '≈', tone: 'active' },
  assessing: { shape: '…', tone: 'active' },
  ageing: { shape: '◆', tone: 'notice' },
  'sensor-fault': { shape: '✕', tone: 'absent' },
  standby: { shape: '○', tone: 'plain' },
  ok: { shape: '●', tone: 'fine' },
};

/**
 * @param {{status: Status}} building
 * @returns {Status | 'offline'} without the server, only bad news is kept
 */
export function shownStatus({ status }) {
  const known = status in STATUS_STYLES ? status : 'unknown';
  return isLive() || ['danger', 'caution'].includes(STATUS_STYLES[known].tone) ? known : 'offline';
}

/**
 * @param {Status | 'offline'} status
 * @param {boolean} [drill] a drill's status says so, and never has a real one's colour or shape
 * @returns {HTMLElement}
 */
export function badge(status, drill) {
  const { shape, tone } = STATUS_STYLES[status];
  const label = say(`status.${status}`);
  return drill
    ? element('span', 'badge drill', say('drill.status', label))
    : element('span', `badge ${tone}`, `${shape}\u00a0${label}`);
}

/**
 * @param {Alert} alert
 * @returns {HTMLElement}
 */
export function alertBadge(alert) {
  if (alert.kind === 'ageing') {
    return element('span', 'badge notice', `◆\u00a0${say('alert.upkeep')}`);
  }
  const sensor = alert.check === 'no-data' ? 'no-data' : 'sensor-fault';
  return badge(alert.kind === 'sensor' ? sensor : alert.level, alert.drill);
}

/**
 * @param {EventSummary} event
 * @returns {Status} until its whole length is assessed, the worst that is known and never "ok"
 */
export function eventStatus(event) {
  if (event.verdict !== null && !event.awaiting_assessment) {
    return event.verdict;
  }
  // An event's own level is not set until it ends, so its alerts are asked too.
  const known = [
    alertStore.worstOf(event.id)?.level,
    event.live_level,
    event.verdict,
    event.end === null ? 'shaking' : 'assessing',
  ];
  return /** @type {Status} */ (Object.keys(STATUS_STYLES).find((status) => known.includes(status)));
}

/**
 * @param {boolean | null} working null if it is not known
 * @param {string} label
 * @returns {HTMLElement}
 */
export function health(working, label) {
  const [tone, shape] = working === null ? ['plain', '?'] : working ? ['fine', '●'] : ['danger', '✕'];
  return element('span', `health ${tone}`, `${shape}\u00a0${label}`);
}

/**
 * @param {Level} level
 * @returns {string} a CSS class
 */
export function toneOf(level) {
  return level === 'none' ? 'plain' : STATUS_STYLES[level].tone;
}

/**
 * @param {Level} level
 * @returns {string} to go before a figure
 */
export function markOf(level) {
  return level === 'none' ? '' : `${STATUS_STYLES[level].shape}\u00a0`;
}

/**
 * @param {{late?: boolean, simulated?: boolean, replay?: boolean, no_earthquake?: object | null}} subject
 * @returns {HTMLElement[]}
 */
export function tagsOf(subject) {
  return /** @type {const} */ (['late', 'replay', 'simulated'])
    .filter((flag) => subject[flag])
    .map((flag) => element('span', 'tag', say(`tag.${flag}`)))
    .concat(subject.no_earthquake ? [element('span', 'tag', say('tag.no-earthquake'))] : []);
}
