// Earthquakes, the newest first.
import { get } from '../api.js';
import { div, element, update } from '../dom.js';
import { groundShaking, originInWords } from '../earthquake/words.js';
import { DASH, time } from '../format.js';
import { say, sayEach } from '../language.js';
import { isLive } from '../state.js';
import { badge, shownStatus, tagsOf } from '../widgets/badge.js';
import { link } from '../widgets/controls.js';
import { pageHeading, remark } from '../widgets/layout.js';
import { liveTable } from '../widgets/live-rows.js';
import { Pager } from '../widgets/pager.js';

/** @import {EarthquakeBrief} from '../earthquake/types.js' */
/** @import {View, ViewContext} from '../types.js' */

const REFRESH_MS = 5000;
const FIRST_PAGE = 'earthquakes?limit=20';

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function earthquakesView(context) {
  /** @type {Map<string, EarthquakeBrief>} */
  const known = new Map();
  const take = (/** @type {EarthquakeBrief} */ earthquake) => known.set(earthquake.id, earthquake);
  const pager = new Pager(FIRST_PAGE, 'earthquakes', context, take);
  const more = div();
  const list = liveTable(
    'earthquakes',
    sayEach('quake.worst', 'events.start', 'quake.magnitude', 'menu.fleet', 'quake.strongest'),
    (/** @type {EarthquakeBrief} */ earthquake) => [earthquake, isLive()],
    (earthquake) => [
      badge(shownStatus({ status: earthquake.worst })),
      div(
        link(`#/earthquake/${earthquake.id}`, time(earthquake.start, earthquake.timezone)),
        ...tagsOf(earthquake),
      ),
      earthquake.origin ? originInWords(earthquake.origin) : DASH,
      div(
        String(earthquake.building_count),
        earthquake.silent_count > 0 && remark(say('quake.silent-count', earthquake.silent_count)),
      ),
      groundShaking(earthquake.pga_m_s2),
    ],
  );

  /** One that the newest page no longer holds has had its events marked as no earthquake. */
  async function refresh() {
    const { earthquakes, next_offset: next } = await get(FIRST_PAGE, context.signal);
    const oldest = next === null ? -Infinity : Date.parse(earthquakes.at(-1)?.start);
    [...known.values()]
      .filter(({ start }) => Date.parse(start) >= oldest)
      .forEach(({ id }) => known.delete(id));
    earthquakes.forEach(take);
  }

  await pager.readPage();
  context.every(REFRESH_MS, refresh);
  return {
    title: say('menu.earthquakes'),
    element: div(
      pageHeading(say('menu.earthquakes')),
      element('section', 'panel', remark(say('quake.list-about')), list.element, more),
    ),
    draw() {
      list.show([...known.values()].sort((one, other) => Date.parse(other.start) - Date.parse(one.start)));
      update(more, pager.moreButton());
    },
  };
}
