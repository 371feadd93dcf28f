// How much of its data a station delivered, hour by hour.
import { div, element, withAttributes } from '../dom.js';
import { percent, time, timeText } from '../format.js';
import { say } from '../language.js';
import { remark } from './layout.js';

/** @import {Availability} from '../types.js' */

/** An hour that lost less than this counts as whole. */
const WHOLE = 0.99;

/**
 * @param {Availability['hours']} hours the oldest first
 * @param {string} timeZone
 * @returns {HTMLElement}
 */
export function availabilityStrip(hours, timeZone) {
  if (hours.length === 0) {
    return remark(say('list.none'));
  }
  const bars = hours.map((hour) => {
    const fill = element('div', 'fill');
    fill.style.height = `${100 * (hour.share ?? 0)}%`;
    const tone = hour.share === null ? 'unrecorded' : hour.share >= WHOLE ? 'active' : 'caution short';
    return withAttributes(
      { title: `${timeText(hour.start, timeZone)}: ${percent(hour.share, 1)}` },
      element('div', tone, fill),
    );
  });
  const short = hours.filter((hour) => (hour.share ?? 0) < WHOLE).length;
  const inWords = say('station.hours', hours.length, short);
  return div(
    withAttributes({ role: 'img', 'aria-label': inWords }, element('div', 'hours', ...bars)),
    element('div', 'ends quiet', time(hours[0].start, timeZone), element('span', '', say('station.now'))),
    remark(inWords),
  );
}
