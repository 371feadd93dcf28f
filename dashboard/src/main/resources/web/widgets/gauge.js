// One check: its peak in large figures, and a bar that runs up to the limit and a little past.
import { element } from '../dom.js';
import { quantity, share, words } from '../format.js';
import { toneOf } from './badge.js';

/** @import {Check} from '../types.js' */

/** Where on the bar the limit stands, in per cent; style.css draws its mark there. */
const LIMIT_AT = 80;

/**
 * @param {Check} check
 * @returns {HTMLElement}
 */
export function gauge(check) {
  const fill = element('div', 'fill');
  fill.style.width = `${Math.min(100, LIMIT_AT * (check.ratio ?? 0)).toFixed(1)}%`;
  const atLeast = check.at_least && check.value !== null ? '≥\u00a0' : '';
  const limit = quantity(check.limit, check.unit);
  return element(
    'div',
    `gauge ${toneOf(check.level)}`,
    element('div', '', check.name === 'stiffness' ? 'Change of stiffness' : words(check.name)),
    element('div', 'figure', atLeast + quantity(check.value, check.unit)),
    element('div', 'bar', fill, element('div', 'limit')),
    element('div', 'quiet', check.ratio === null ? `limit ${limit}` : `${share(check.ratio)} of ${limit}`),
    element('div', 'quiet', check.where),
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
