// Events, and their files.
import { alertBook } from '../alert-book.js';
import { apiAddress } from '../api.js';
import { element, having } from '../dom.js';
import { time } from '../format.js';
import { language, say } from '../language.js';
import { nameOf, zoneOf } from '../state.js';
import { badge, eventStatus, tagsOf } from './badge.js';
import { buildingLink, link } from './controls.js';
import { checkInWords } from './gauge.js';
import { liveTable } from './rows.js';

/** @import {EventSummary} from '../types.js' */

/**
 * @param {EventSummary[]} events
 * @returns {EventSummary[]}
 */
export function newestFirst(events) {
  return events.toSorted((one, other) => Date.parse(other.start) - Date.parse(one.start));
}

/**
 * @param {EventSummary} event
 * @returns {string} the check nearest its limit, so far if it still goes on
 */
export function peakInWords(event) {
  return checkInWords(event.worst_check ?? alertBook.worstOf(event.id)?.peak ?? null);
}

/**
 * @param {boolean} withBuilding
 * @returns {{element: HTMLElement, show: (events: EventSummary[]) => void}}
 */
export function eventTable(withBuilding) {
  return liveTable(
    'events',
    [say('events.verdict'), say('events.start'), say('column.nearest'), say('files.report')],
    (/** @type {EventSummary} */ event) => [
      event,
      eventStatus(event),
      peakInWords(event),
      nameOf(event.building),
    ],
    (event) => [
      badge(eventStatus(event), event.drill),
      element(
        'div',
        '',
        withBuilding && element('div', 'strong', buildingLink(event.building)),
        link(`#/event/${event.id}`, time(event.start, zoneOf(event.building))),
      ),
      element('div', '', peakInWords(event), ...tagsOf(event)),
      event.revision > 0 &&
        having({ download: '' }, link(apiAddress(`events/${event.id}/report.pdf?lang=${language()}`), 'PDF')),
    ],
  );
}

/**
 * @param {string} path of the event or the upload
 * @param {{revision?: number, waveforms?: boolean}} options
 * @returns {HTMLElement}
 */
export function fileLinks(path, { revision, waveforms }) {
  const query = `?lang=${language()}${revision === undefined ? '' : `&revision=${revision}`}`;
  const file = (/** @type {string} */ name, /** @type {string} */ label) =>
    having({ class: 'button', download: '' }, link(apiAddress(`${path}/${name}`), label));
  return element(
    'div',
    'buttons files',
    having({ class: 'button primary' }, file(`report.pdf${query}`, say('files.pdf'))),
    having(
      { class: 'button', target: '_blank' },
      link(apiAddress(`${path}/report.html${query}`), say('files.html')),
    ),
    ...(waveforms
      ? [
          file('waveforms.mseed', 'miniSEED'),
          file('stations.xml', 'StationXML'),
          file('waveforms.csv', 'CSV'),
        ]
      : []),
  );
}
