// Every building, the worst first.
import { element, having, update } from '../dom.js';
import { say } from '../language.js';
import { locationPlot } from '../plots/locations.js';
import { state } from '../state.js';
import { LOOKS, shownStatus } from '../widgets/badge.js';
import { button, link, matches, searchBox } from '../widgets/controls.js';
import { pageHeading, panel } from '../widgets/layout.js';
import { Rows } from '../widgets/rows.js';
import { summary, summaryLook } from '../widgets/summary.js';

/** @import {Summary, View, Visit} from '../types.js' */

/**
 * @param {Visit} visit
 * @returns {View}
 */
export function fleetView({ redraw }) {
  const search = searchBox(redraw);
  const tally = having({ role: 'group', 'aria-label': say('fleet.tally') }, element('div', 'tally'));
  const filtered = having({ role: 'status' }, element('p', 'filtered'));
  const plot = element('div', '');
  const side = panel('side', say('map.title'), [], plot);
  const rows = new Rows(element('ol', 'fleet'), summaryLook, (/** @type {Summary} */ building) => [
    link(`#/building/${building.id}`, summary(building, 'h2')),
  ]);
  let plotted = '';

  /** @type {string | null} the one status that is shown */
  let only = null;

  /** @param {Summary[]} buildings */
  function drawTally(buildings) {
    const statuses = buildings.map(shownStatus);
    const kinds = /** @type {(keyof typeof LOOKS)[]} */ (Object.keys(LOOKS));
    const buttons = kinds
      .filter((status) => status === only || statuses.includes(status))
      .map((status) => {
        const made = button(status, '', () => {
          only = only === status ? null : status;
          redraw();
        });
        made.append(
          element('strong', '', String(statuses.filter((each) => each === status).length)),
          ` ${LOOKS[status].shape}\u00a0${say(`status.${status}`)}`,
        );
        return having({ class: LOOKS[status].tone, 'aria-pressed': String(status === only) }, made);
      });
    update(tally, ...buttons);
  }

  function showAll() {
    only = null;
    search.value = '';
    search.focus();
    redraw();
  }

  function draw() {
    const all = [...state.fleet.values()];
    const shown = all.filter(
      (building) => (only === null || shownStatus(building) === only) && matches(search.value, building),
    );
    drawTally(all);
    const hidesSome = shown.length < all.length;
    update(
      filtered,
      all.length === 0 && say('fleet.empty'),
      hidesSome && `${say('fleet.filtered', shown.length, all.length)} `,
      hidesSome && button('all', say('fleet.all'), showAll),
    );
    rows.show(shown);
    side.hidden = !all.some((building) => building.coordinates);
    const look = JSON.stringify(
      shown.map((building) => [building.id, building.name, shownStatus(building), building.coordinates]),
    );
    if (look !== plotted) {
      plotted = look;
      update(plot, ...locationPlot(shown));
    }
  }

  return {
    title: say('menu.fleet'),
    element: element(
      'div',
      '',
      pageHeading(say('menu.fleet'), search),
      tally,
      filtered,
      element('div', 'beside', rows.element, side),
    ),
    draw,
  };
}
