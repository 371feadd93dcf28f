// Where each level goes in a drawing.

import { svg } from '../dom.js';

/** @import {Storey} from '../types.js' */

/**
 * To scale, but never so close that two labels would meet.
 * @param {Storey[]} levels from the bottom
 * @param {number} height that the drawing aims for
 * @param {(upper: Storey) => number} leastGap below a level
 * @returns {Map<string, number>} downwards from the top level, which is at 0
 */
export function depthsOf(levels, height, leastGap) {
  const fromTop = levels.toReversed();
  const span = (fromTop[0]?.elevation_m ?? 0) - (levels[0]?.elevation_m ?? 0) || 1;
  let depth = 0;
  return new Map(
    fromTop.map((level, index) => {
      const upper = fromTop[index - 1];
      depth += upper
        ? Math.max(leastGap(upper), ((upper.elevation_m - level.elevation_m) * height) / span)
        : 0;
      return [level.id, depth];
    }),
  );
}

/**
 * @param {string} level
 * @param {Record<string, string | number>} place where the label ends
 * @returns {SVGElement}
 */
export function levelLabel(level, place) {
  return svg(
    'text',
    { ...place, 'text-anchor': 'end' },
    level.length > 11 ? `${level.slice(0, 10)}…` : level,
  );
}
