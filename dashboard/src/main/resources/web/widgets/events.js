// A building's events, the newest first.
import { element, table } from '../dom.js';
import { quantity, share, time, words } from '../format.js';
import { badge, lateTag, simulatedTag } from './badge.js';

/** @import {Check, EventSummary} from '../types.js' */

const FILES = {
  Report: 'report.html',
  PDF: 'report.pdf',
  'Отчёт PDF': 'report.pdf?lang=ru',
  miniSEED: 'waveforms.mseed',
  StationXML: 'stations.xml',
  CSV: 'waveforms.csv',
};

/**
 * @param {Check | null} check
 * @returns {string}
 */
function describe(check) {
  if (check === null || check.ratio === null) {
    return '';
  }
  return `${words(check.name)} ${quantity(check.value, check.unit)}, ${share(check.ratio)} of its limit`;
}

/**
 * @param {EventSummary} event
 * @returns {HTMLElement}
 */
function files(event) {
  const links = Object.entries(FILES).map(([label, file]) => {
    const link = element('a', '', label);
    link.href = `/api/v1/events/${event.id}/${file}`;
    return link;
  });
  return element('span', 'files', ...links, event.revision > 1 && `revision ${event.revision}`);
}

/**
 * @param {EventSummary[]} events
 * @param {string} timeZone
 * @returns {HTMLElement}
 */
export function eventList(events, timeZone) {
  const rows = events
    .toSorted((one, other) => Date.parse(other.start) - Date.parse(one.start))
    .map((event) => [
      event.verdict === null || event.awaiting_assessment
        ? badge(event.end === null ? 'shaking' : 'assessing')
        : badge(event.verdict),
      time(event.start, timeZone),
      element(
        'span',
        '',
        describe(event.worst_check),
        event.late && lateTag(),
        event.simulated && simulatedTag(),
      ),
      event.revision > 0 && files(event),
    ]);
  const body =
    rows.length === 0
      ? element('p', 'quiet', 'None.')
      : table(['Verdict', 'Start', 'Nearest a limit', 'Files'], rows);
  return element('div', 'events', element('h2', '', 'Events'), body);
}
