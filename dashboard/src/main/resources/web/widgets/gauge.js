// One check: its peak in large figures, and a bar that runs up to the limit and a little past.
import { element } from '../dom.js';
import { limitText, peakOf, percent, placeOf } from '../format.js';
import { say, term } from '../language.js';
import { markOf, toneOf } from './badge.js';

/** @import {Check} from '../types.js' */

/** Where on the bar the limit stands, in per cent; figures.css draws its mark there. */
const LIMIT_AT = 80;

/**
 * @param {Check} check
 * @returns {string} how it stands to its limit
 */
function against({ name, ratio, limit, unit, origin }) {
  if (name === 'uplift') {
    // Its value is a share of the limit already.
    return say('gauge.lifts-at', percent(limit));
  }
  const shown = limitText(limit, unit, origin);
  return ratio === null ? say('gauge.limit', shown) : say('gauge.share', percent(ratio), shown);
}

/**
 * @param {Check} check
 * @returns {HTMLElement}
 */
export function gauge(check) {
  const fill = element('div', 'fill');
  fill.style.width = `${Math.min(100, LIMIT_AT * (check.ratio ?? 0)).toFixed(1)}%`;
  return element(
    'div',
    `gauge ${toneOf(check.level)}`,
    element('div', 'name', term('check', check.name)),
    element('div', 'figure', peakOf(check)),
    element('div', 'bar', fill, element('div', 'limit')),
    element('div', 'against', markOf(check.level) + against(check)),
    element('div', 'where quiet', placeOf(check)),
  );
}

/**
 * Of each kind of check the one nearest its limit, marked "at least" if any of them lost data.
 * @param {Check[]} checks
 * @returns {HTMLElement}
 */
export function gauges(checks) {
  const kinds = [...new Set(checks.map((check) => check.name))];
  const worst = kinds.map((kind) => {
    const alike = checks.filter((check) => check.name === kind);
    const nearest = alike.reduce((one, other) => ((other.ratio ?? -1) > (one.ratio ?? -1) ? other : one));
    return { ...nearest, at_least: alike.some((check) => check.at_least) };
  });
  return element('div', 'gauges', ...worst.map(gauge));
}

/**
 * @param {Check | null} check
 * @returns {string}
 */
export function checkInWords(check) {
  if (check === null || check.ratio === null) {
    return '';
  }
  return `${term('check', check.name)}: ${peakOf(check)}, ${against(check)}`;
}
