// Warnings and alarms that nobody has acknowledged, pinned to the top of every page.
import { element, keyed } from '../dom.js';
import { messageOf, say } from '../language.js';
import { acknowledgeButton } from '../widgets/acknowledge.js';
import { STATUS_STYLES, tagsOf } from '../widgets/badge.js';
import { buildingLink, button, link } from '../widgets/controls.js';
import { siren } from './siren.js';

/** @import {Alert} from '../types.js' */

const MOST_BUILDINGS = 2;

/**
 * @param {Alert[]} unacknowledged real ones, the worst first
 * @param {() => void} redraw
 * @returns {HTMLElement[]}
 */
export function alarmBar(unacknowledged, redraw) {
  const buildings = [...new Set(unacknowledged.map((alert) => alert.building))];
  const rows = buildings.slice(0, MOST_BUILDINGS).map((building) => {
    const [worst] = unacknowledged.filter((alert) => alert.building === building);
    const { shape, tone } = STATUS_STYLES[worst.level];
    const row = element(
      'div',
      `call ${tone}`,
      element(
        'p',
        '',
        element('strong', '', `${shape} ${say(`status.${worst.level}`)}: `, buildingLink(building)),
        ...tagsOf(worst),
        ' ',
        element('span', 'what', messageOf(worst)),
      ),
      acknowledgeButton(worst, redraw),
    );
    return keyed(building, row);
  });
  const sounding = siren.playing === 'alarm';
  if (buildings.length > 1 || sounding) {
    const foot = element(
      'div',
      'call foot',
      element('p', '', link('#/alerts', say('alarm.count', buildings.length))),
      sounding &&
        button('silence', say('sound.silence'), () => {
          siren.silence(unacknowledged);
          redraw();
        }),
    );
    foot.classList.toggle('redundant', buildings.length <= MOST_BUILDINGS && !sounding);
    rows.push(foot);
  }
  return rows;
}
