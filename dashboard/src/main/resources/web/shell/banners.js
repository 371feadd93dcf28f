// What is wrong with isowatch itself, and which drills are on: shown above every page.
import { element, keyed } from '../dom.js';
import { say } from '../language.js';
import { state } from '../state.js';
import { acknowledgeButton } from '../widgets/acknowledge.js';
import { link } from '../widgets/controls.js';

/** @import {Alert} from '../types.js' */

const MOST_OF_A_KIND = 3;

/** Delivery reports every few seconds. */
const DELIVERY_SILENCE_MS = 30000;

/** For the first report seen, which must be judged by two clocks that may differ. */
const DELIVERY_OLD_MS = 600000;

/** @returns {boolean} false if delivery was never set up */
export function deliveryIsSilent() {
  const { deliveryChannels: channels, lastDeliveryReportAt, lastMessageAt } = state;
  if (!channels?.as_of) {
    return false;
  }
  const old = lastMessageAt - Date.parse(channels.as_of) > DELIVERY_OLD_MS;
  return old || lastMessageAt - lastDeliveryReportAt > DELIVERY_SILENCE_MS;
}

/**
 * @param {string} kind
 * @param {string} heading
 * @param {...(Node | string | false)} detail
 * @returns {HTMLElement}
 */
function banner(kind, heading, ...detail) {
  return keyed(kind, element('p', 'banner', element('strong', '', `✕ ${heading} `), ...detail));
}

/** @returns {(HTMLElement | false)[]} */
export function troubleBanners() {
  const { problems, notices, deliveryChannels: channels } = state;
  const dead = channels?.channels.filter((channel) => channel.working === false) ?? [];
  const details = () => state.me?.buildings === null && link('#/delivery', say('banner.details'));
  return [
    problems.length > 0 && banner('problems', say('banner.problems'), problems.join('; ')),
    deliveryIsSilent() && banner('delivery', say('banner.delivery'), details()),
    dead.length > 0 &&
      banner('channels', say('banner.channels', dead.map((channel) => channel.name).join(', ')), details()),
    ...notices
      .slice(0, MOST_OF_A_KIND)
      .map((notice, place) => banner(`notice-${place}`, say('banner.notice'), notice.text)),
    notices.length > MOST_OF_A_KIND &&
      banner('notices', say('banner.notices', notices.length), link('#/stations', say('banner.details'))),
  ];
}

/**
 * @param {Alert[]} unacknowledged
 * @param {() => void} redraw
 * @returns {HTMLElement[]}
 */
export function drillBanners(unacknowledged, redraw) {
  // Beside a real alarm of the same building, word of a drill would be taken to explain it away.
  const alarmed = new Set(unacknowledged.filter((alert) => !alert.drill).map((alert) => alert.building));
  const drilled = [...state.fleet.values()].filter((building) => building.drill && !alarmed.has(building.id));
  return drilled.slice(0, MOST_OF_A_KIND).map((building) => {
    const alert = unacknowledged.find((each) => each.drill && each.building === building.id);
    const row = element(
      'div',
      'banner drill',
      element(
        'p',
        '',
        element('strong', '', `${say('drill.banner', building.name)} `),
        link(`#/drill/${building.id}`, say('drill.watch')),
      ),
      alert && acknowledgeButton(alert, redraw),
    );
    return keyed(`drill-${building.id}`, row);
  });
}
