// The health of every station, those in trouble first; maintenance; and building files that were refused.
import { div, element, update } from '../dom.js';
import { quantity } from '../format.js';
import { say, sayEach } from '../language.js';
import { isLive, state } from '../state.js';
import { health } from '../widgets/badge.js';
import { link, matches, searchBox } from '../widgets/controls.js';
import { bullets, pageHeading, panel } from '../widgets/layout.js';
import { liveTable } from '../widgets/live-rows.js';
import { maintenancePanel } from '../widgets/maintenance.js';
import { stationTroubles } from '../widgets/summary.js';

/** @import {Summary, View, ViewContext} from '../types.js' */

/**
 * @param {Summary} building
 * @returns {number} the less, the worse
 */
function healthRankOf(building) {
  if (building.triggered_only ? building.status === 'no-data' : !building.data_is_fresh) {
    return 0;
  }
  return building.status === 'sensor-fault' || stationTroubles(building).length > 0 ? 1 : 2;
}

/**
 * @param {Summary} building
 * @returns {HTMLElement}
 */
export function stationState(building) {
  if (!isLive()) {
    return health(null, say('status.offline'));
  }
  const rank = healthRankOf(building);
  if (rank === 2 && building.triggered_only) {
    return health(null, say('status.standby'));
  }
  return health(
    rank === 2,
    say(/** @type {const} */ (['status.no-data', 'status.sensor-fault', 'station.sending'])[rank]),
  );
}

/**
 * @param {Summary} building
 * @returns {string}
 */
export function delayOf(building) {
  return quantity(isLive() && building.data_is_fresh ? building.delay_s : null, 's');
}

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function stationsView(context) {
  const search = searchBox(context.redraw);
  const notices = div();
  const noticePanel = panel('', say('station.notices'), [], notices);
  const list = liveTable(
    'labelled stations',
    sayEach('column.building', 'column.state', 'station.delay', 'station.troubles'),
    (/** @type {Summary} */ building) => [
      isLive(),
      building.name,
      healthRankOf(building),
      delayOf(building),
      stationTroubles(building),
    ],
    (building) => [
      link(`#/station/${building.id}`, building.name),
      stationState(building),
      delayOf(building),
      stationTroubles(building).join(' '),
    ],
  );
  return {
    title: say('menu.stations'),
    element: element(
      'div',
      'column',
      pageHeading(say('menu.stations'), search),
      noticePanel,
      await maintenancePanel(null, context),
      element('section', 'panel', list.element),
    ),
    draw() {
      noticePanel.hidden = state.notices.length === 0;
      update(notices, bullets(state.notices.map((notice) => notice.text)));
      const found = [...state.fleet.values()].filter((building) => matches(search.value, building));
      list.show(
        found.sort((one, other) => healthRankOf(one) - healthRankOf(other) || (one.id < other.id ? -1 : 1)),
      );
    },
  };
}
