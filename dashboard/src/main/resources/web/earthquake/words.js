// An earthquake's figures in words.
import { div, element } from '../dom.js';
import { amount, GRAVITY, number, timeText } from '../format.js';
import { say } from '../language.js';
import { remark } from '../widgets/layout.js';

/** @import {Origin, ShakingEstimate} from './types.js' */

/**
 * @param {number | null} peak m/s²
 * @returns {string}
 */
export function groundShaking(peak) {
  return amount(peak === null ? null : peak / GRAVITY, (peak ?? 0) < 0.1 * GRAVITY ? 3 : 2, 'g');
}

/**
 * @param {number | null} metres
 * @returns {string}
 */
export function kilometres(metres) {
  return amount(metres === null ? null : metres / 1000, 0, 'km');
}

/**
 * @param {Origin} origin
 * @returns {string} its magnitude and region, as far as they are known
 */
export function originInWords({ magnitude, magnitude_type: type, region }) {
  return [magnitude !== null && `${type ?? 'M'}\u00a0${number(magnitude, 1)}`, region]
    .filter(Boolean)
    .join(', ');
}

/**
 * @param {ShakingEstimate} estimate
 * @param {string | undefined} zone
 * @returns {HTMLElement} which cannot be taken for a measurement
 */
export function estimateInWords({ pga_m_s2: peak, silent_since: since }, zone) {
  return div(
    element(
      'strong',
      '',
      peak === null ? say('quake.no-estimate') : say('quake.estimate', groundShaking(peak)),
    ),
    remark(say('quake.silent', timeText(since, zone))),
  );
}
