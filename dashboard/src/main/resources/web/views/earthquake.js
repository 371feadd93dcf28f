// One earthquake: its buildings with the most pressing first, their shaking, and their inspections.
import { get } from '../api.js';
import { div, element, update } from '../dom.js';
import { estimateInWords, groundShaking, kilometres, originInWords } from '../earthquake/words.js';
import { time, timeText } from '../format.js';
import { say, sayEach } from '../language.js';
import { locationPlot } from '../plots/map.js';
import { isLive } from '../state.js';
import { badge, shownStatus, tagsOf } from '../widgets/badge.js';
import { link } from '../widgets/controls.js';
import { fileLinks } from '../widgets/events.js';
import { checkInWords } from '../widgets/gauge.js';
import { pageHeading, panel, remark } from '../widgets/layout.js';
import { liveTable } from '../widgets/live-rows.js';

/** @import {Earthquake, ShakenBuilding} from '../earthquake/types.js' */
/** @import {View, ViewContext} from '../types.js' */

const REFRESH_MS = 2000;

/**
 * @param {ShakenBuilding & {rank: number}} building
 * @returns {import('../dom.js').Child[]}
 */
function cells({ rank, id, name, location, timezone, outcome, status, event, estimate, ...rest }) {
  const place = [
    location,
    rest.distance_m !== null && say('quake.distance', kilometres(rest.distance_m)),
  ].filter(Boolean);
  return [
    element('strong', 'rank', String(rank)),
    div(
      badge(shownStatus({ status: outcome })),
      status !== null &&
        status !== outcome &&
        remark(`${say('summary.now')} `, badge(shownStatus({ status }))),
    ),
    div(link(`#/building/${id}`, name), place.length > 0 && remark(place.join(' · '))),
    estimate ? estimateInWords(estimate, timezone) : groundShaking(rest.pga_m_s2),
    event
      ? link(`#/event/${event.id}`, rest.worst_check ? checkInWords(rest.worst_check) : say('column.event'))
      : say('quake.no-record'),
    div(
      link(`#/history/${id}`, say(`quake.inspection.${rest.inspection}`)),
      rest.inspected_at && remark(time(rest.inspected_at, timezone)),
    ),
  ];
}

/**
 * @param {ShakenBuilding[]} buildings
 * @returns {string}
 */
function tally(buildings) {
  const inState = (/** @type {string[]} */ ...states) =>
    buildings.filter(({ inspection }) => states.includes(inspection)).length;
  const silent = buildings.filter(({ estimate }) => estimate !== null).length;
  return say(
    'quake.tally',
    buildings.length,
    silent,
    inState('due', 'unfinished'),
    inState('defects'),
    inState('undecided'),
  );
}

/**
 * @param {Earthquake} earthquake
 * @returns {(Element | false)[]}
 */
function shakingMap({ buildings, origin }) {
  const places = buildings.map(({ id, name, coordinates, outcome, estimate, pga_m_s2: measured }, place) => {
    const peak = estimate ? estimate.pga_m_s2 : measured;
    const shaking =
      peak === null
        ? undefined
        : {
            peak,
            estimated: estimate !== null,
            label: `${place + 1}: ${estimate ? '≈' : ''}${groundShaking(peak)}`,
          };
    return { id, name, coordinates, status: outcome, shaking };
  });
  return locationPlot(places, origin?.epicentre);
}

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function earthquakeView({ id, signal, every }) {
  /** @type {Earthquake} */
  let earthquake = await get(`earthquakes/${id}`, signal);
  every(REFRESH_MS, async () => (earthquake = await get(`earthquakes/${earthquake.id}`, signal)));
  const headings = sayEach(
    'inspection.rank',
    'quake.outcome',
    'column.building',
    'quake.shaking',
    'column.nearest',
    'quake.inspection',
  );
  const rows = liveTable('earthquake', headings, (building) => [building, isLive()], cells);
  const head = div();
  const plot = div();
  const side = panel('side', say('quake.shaking'), [], plot, remark(say('quake.map-about')));
  const list = element(
    'section',
    'panel ranked',
    rows.element,
    remark(say('quake.others')),
    remark(say('verdict.not-a-permit')),
  );
  let drawn = '';

  return {
    title: say('quake.title'),
    element: div(head, element('div', 'beside', list, side)),
    draw() {
      const inputs = JSON.stringify([earthquake, isLive()]);
      if (inputs === drawn) {
        return;
      }
      drawn = inputs;
      const { buildings, origin, start } = earthquake;
      const facts = origin && [
        originInWords(origin),
        origin.depth_m !== null && say('quake.depth', kilometres(origin.depth_m)),
        origin.agency,
      ];
      update(
        head,
        pageHeading(say('quake.title'), fileLinks(`earthquakes/${earthquake.id}`, {})),
        element(
          'p',
          'subtitle',
          [timeText(start, buildings[0].timezone), ...(facts ?? [])].filter(Boolean).join(' · '),
          ...tagsOf(earthquake),
        ),
        element('p', 'quake-tally', tally(buildings)),
      );
      rows.show(buildings.map((building, place) => ({ ...building, rank: place + 1 })));
      side.hidden = !buildings.some((building) => building.coordinates);
      update(plot, ...shakingMap(earthquake));
    },
  };
}
