// Which buildings to inspect, the most pressing first.
import { get } from '../api.js';
import { div, element, update } from '../dom.js';
import { estimateInWords } from '../earthquake/words.js';
import { time } from '../format.js';
import { language, say, sayEach } from '../language.js';
import { isLive, state, zoneOf } from '../state.js';
import { badge, shownStatus, tagsOf } from '../widgets/badge.js';
import { button, downloadButton, link } from '../widgets/controls.js';
import { checkInWords } from '../widgets/gauge.js';
import { pageHeading, remark } from '../widgets/layout.js';
import { liveTable } from '../widgets/live-rows.js';

/** @import {ShakingEstimate} from '../earthquake/types.js' */
/** @import {Summary, View, ViewContext} from '../types.js' */

const REFRESH_MS = 2000;

/** @typedef {Pick<Summary, 'id' | 'name' | 'location' | 'status' | 'data_is_fresh' | 'event' | 'worst_check'> & {rank: number, estimate: ShakingEstimate | null}} Entry */

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function inspectionListView({ signal, every }) {
  const headings = sayEach(
    'inspection.rank',
    'column.status',
    'column.building',
    'column.nearest',
    'column.event',
  );
  const rows = liveTable(
    'inspection',
    headings,
    (/** @type {Entry} */ entry) => [entry, isLive()],
    ({ rank, id, name, location, event, ...entry }) => [
      element('strong', 'rank', String(rank)),
      div(
        badge(shownStatus(entry)),
        !entry.data_is_fresh &&
          !['no-data', 'standby'].includes(entry.status) &&
          div(`✕ ${say('status.no-data')}`),
      ),
      div(link(`#/building/${id}`, name), ...tagsOf(event ?? {}), location && remark(location)),
      div(
        entry.estimate &&
          link(`#/earthquake/${entry.estimate.earthquake}`, estimateInWords(entry.estimate, zoneOf(id))),
        (entry.worst_check !== null || entry.estimate === null) && checkInWords(entry.worst_check),
      ),
      event && link(`#/event/${event.id}`, time(event.start, zoneOf(id))),
    ],
  );
  const list = rows.element;
  const empty = element('p', '');

  /** @type {Entry[]} */
  let entries = [];

  async function load() {
    entries = (await get('inspection-list', signal)).buildings;
  }

  await load();
  every(REFRESH_MS, load);
  const download = downloadButton(`inspection-list.csv?lang=${language()}`, say('inspection.csv'));
  return {
    title: say('inspection.title'),
    element: div(
      pageHeading(
        say('inspection.title'),
        download,
        button('print', say('inspection.print'), () => print()),
      ),
      element(
        'section',
        'panel',
        remark(say('inspection.about')),
        list,
        empty,
        remark(say('verdict.not-a-permit')),
      ),
    ),
    draw() {
      rows.show(entries);
      list.hidden = entries.length === 0;
      const allFine =
        isLive() &&
        [...state.fleet.values()].every((building) => ['ok', 'sensor-fault'].includes(building.status));
      update(empty, entries.length === 0 && say(allFine ? 'inspection.none' : 'status.offline'));
    },
  };
}
