// Events, and their files.
import { alertStore } from '../alert-store.js';
import { apiAddress } from '../api.js';
import { div, element, withAttributes } from '../dom.js';
import { time } from '../format.js';
import { language, say, sayEach } from '../language.js';
import { nameOf, zoneOf } from '../state.js';
import { badge, eventStatus, tagsOf } from './badge.js';
import { buildingLink, downloadButton, link } from './controls.js';
import { checkInWords } from './gauge.js';
import { liveTable } from './live-rows.js';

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
  return checkInWords(event.worst_check ?? alertStore.worstOf(event.id)?.peak ?? null);
}

/**
 * @param {boolean} withBuilding
 * @returns {{element: HTMLElement, show: (events: EventSummary[]) => void}}
 */
export function eventTable(withBuilding) {
  return liveTable(
    'events',
    sayEach('events.verdict', 'events.start', 'column.nearest', 'files.report'),
    (/** @type {EventSummary} */ event) => [
      event,
      eventStatus(event),
      peakInWords(event),
      nameOf(event.building),
    ],
    (event) => [
      badge(eventStatus(event), event.drill),
      div(
        withBuilding && element('div', 'strong', buildingLink(event.building)),
        link(`#/event/${event.id}`, time(event.start, zoneOf(event.building))),
      ),
      div(peakInWords(event), ...tagsOf(event)),
      event.revision > 0 &&
        withAttributes(
          { download: '' },
          link(apiAddress(`events/${event.id}/report.pdf?lang=${language()}`), 'PDF'),
        ),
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

  return element(
    'div',
    'buttons files',
    withAttributes(
      { class: 'button primary' },
      downloadButton(`${path}/report.pdf${query}`, say('files.pdf')),
    ),
    withAttributes(
      { class: 'button', target: '_blank' },
      link(apiAddress(`${path}/report.html${query}`), say('files.html')),
    ),
    waveforms && downloadButton(`${path}/waveforms.mseed`, 'miniSEED'),
    waveforms && downloadButton(`${path}/stations.xml`, 'StationXML'),
    waveforms && downloadButton(`${path}/waveforms.csv`, 'CSV'),
  );
}
