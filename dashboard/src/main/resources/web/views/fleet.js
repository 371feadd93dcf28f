// Every building, the worst first.
import { div, element, update, withAttributes } from '../dom.js';
import { say } from '../language.js';
import { locationPlot } from '../plots/map.js';
import { state } from '../state.js';
import { shownStatus, STATUS_STYLES } from '../widgets/badge.js';
import { button, link, matches, searchBox } from '../widgets/controls.js';
import { pageHeading, panel } from '../widgets/layout.js';
import { LiveRows } from '../widgets/live-rows.js';
import { summary, summaryInputs } from '../widgets/summary.js';

/** @import {Summary, View, ViewContext} from '../types.js' */

/**
 * @param {ViewContext} context
 * @returns {View}
 */
export function fleetView({ redraw }) {
  const search = searchBox(redraw);
  const statusCounts = withAttributes(
    { role: 'group', 'aria-label': say('fleet.tally') },
    element('div', 'tally'),
  );
  const filtered = withAttributes({ role: 'status' }, element('p', 'filtered'));
  const plot = div();
  const side = panel('side', say('map.title'), [], plot);
  const rows = new LiveRows(element('ol', 'fleet'), summaryInputs, (/** @type {Summary} */ building) => [
    link(`#/building/${building.id}`, summary(building, 'h2')),
  ]);
  let plotted = '';

  /** @type {string | null} the one status that is shown */
  let only = null;

  /** @param {Summary[]} buildings */
  function drawStatusCounts(buildings) {
    const statuses = buildings.map(shownStatus);
    const kinds = /** @type {(keyof typeof STATUS_STYLES)[]} */ (Object.keys(STATUS_STYLES));
    const buttons = kinds
      .filter((status) => status === only || statuses.includes(status))
      .map((status) => {
        const made = button(status, '', () => {
          only = only === status ? null : status;
          redraw();
        });
        made.append(
          element('strong', '', String(statuses.filter((each) => each === status).length)),
          ` ${STATUS_STYLES[status].shape}\u00a0${say(`status.${status}`)}`,
        );
        return withAttributes(
          { class: STATUS_STYLES[status].tone, 'aria-pressed': String(status === only) },
          made,
        );
      });
    update(statusCounts, ...buttons);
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
    drawStatusCounts(all);
    const hidesSome = shown.length < all.length;
    update(
      filtered,
      all.length === 0 && say('fleet.empty'),
      hidesSome && `${say('fleet.filtered', shown.length, all.length)} `,
      hidesSome && button('all', say('fleet.all'), showAll),
    );
    rows.show(shown);
    side.hidden = !all.some((building) => building.coordinates);
    const inputs = JSON.stringify(
      shown.map((building) => [building.id, building.name, shownStatus(building), building.coordinates]),
    );
    if (inputs !== plotted) {
      plotted = inputs;
      update(plot, ...locationPlot(shown));
    }
  }

  return {
    title: say('menu.fleet'),
    element: div(
      pageHeading(say('menu.fleet'), search),
      statusCounts,
      filtered,
      element('div', 'beside', rows.element, side),
    ),
    draw,
  };
}
