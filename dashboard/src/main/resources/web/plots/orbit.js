// The path of an isolation layer's centre, seen from above, inside the rings of its limits.
import { div, drawing, element, svg } from '../dom.js';
import { limitText, quantity } from '../format.js';
import { say } from '../language.js';
import { remark } from '../widgets/layout.js';

/** @import {Check, LayerLimits, Reading, Series} from '../types.js' */

const RADIUS = 100;

const RINGS = /** @type {const} */ ([
  { name: 'design', check: 'isolator-displacement', tone: 'caution', dashes: '6 4' },
  { name: 'capacity', check: 'bearing-capacity', tone: 'danger', dashes: 'none' },
  { name: 'moat', check: 'moat-clearance', tone: 'absent', dashes: '2 3' },
]);

/**
 * The pen lifts where a value is unknown.
 * @param {Series} xs
 * @param {Series} ys upwards
 * @param {number} xScale
 * @param {number} yScale
 * @param {number} [count] of points to draw
 * @returns {string} for the "d" of an SVG path
 */
function pathThrough(xs, ys, xScale, yScale, count = xs.length) {
  let pen = 'M';
  let steps = '';
  for (let at = 0; at < count; at++) {
    const [x, y] = [xs[at], ys[at]];
    if (x === null || y === null) {
      pen = 'M';
    } else {
      steps += `${pen}${(x * xScale).toFixed(1)} ${(-y * yScale).toFixed(1)}`;
      pen = 'L';
    }
  }
  return steps;
}

/**
 * The whole path, or its first part over a faint copy of the whole; and a dot where it has got to.
 * @param {Series} xs
 * @param {Series} ys
 * @param {number} xScale
 * @param {number} yScale
 * @param {number | null} now the index of the present point, or null if it is all over
 * @returns {(SVGElement | false)[]}
 */
export function trail(xs, ys, xScale, yScale, now) {
  const count = now === null ? xs.length : now + 1;
  const [x, y] = [xs[count - 1] ?? null, ys[count - 1] ?? null];
  return [
    svg('path', { class: 'ahead', d: count < xs.length ? pathThrough(xs, ys, xScale, yScale) : '' }),
    svg('path', { class: 'path', d: pathThrough(xs, ys, xScale, yScale, count) }),
    now !== null &&
      x !== null &&
      y !== null &&
      svg('circle', { class: 'now', cx: x * xScale, cy: -y * yScale, r: 3 }),
  ];
}

/**
 * @param {Check[]} checks of this layer, which hold its limits
 * @param {Series} xs
 * @param {Series} ys
 * @param {number | null} now
 * @returns {HTMLElement}
 */
export function orbit(checks, xs, ys, now) {
  const rings = RINGS.flatMap((ring) => {
    const check = checks.find(({ name }) => name === ring.check);
    return check ? [{ ...ring, radius: check.limit, origin: check.origin }] : [];
  });
  const reach = xs.reduce(
    (/** @type {number} */ most, x, at) => Math.max(most, Math.hypot(x ?? 0, ys[at] ?? 0)),
    0,
  );
  const scale = RADIUS / Math.max(reach, 0.001, ...rings.map((ring) => ring.radius));
  const picture = drawing(
    'orbit',
    '-106 -116 222 222',
    say('orbit.reach', quantity(xs.length > 0 ? reach : null, 'm')),
    svg('path', { class: 'grid', d: 'M-104 0H104M0 -104V104' }),
    svg('text', { x: 107, y: 3 }, 'x'),
    svg('text', { x: -2, y: -108 }, 'y'),
    ...rings.map((ring) =>
      svg('circle', {
        class: `ring ${ring.tone}`,
        r: (ring.radius * scale).toFixed(1),
        'stroke-dasharray': ring.dashes,
      }),
    ),
    ...trail(xs, ys, scale, scale, now),
  );
  const key = rings.map((ring) =>
    element(
      'li',
      ring.tone,
      svg('svg', { 'aria-hidden': 'true' }, svg('path', { d: 'M0 5H60', 'stroke-dasharray': ring.dashes })),
      `${say(`ring.${ring.name}`)} ${limitText(ring.radius, 'm', ring.origin)}`,
    ),
  );
  return div(picture, element('ul', 'key', ...key));
}

/**
 * @param {LayerLimits} layer
 * @param {number} index of the layer in the building
 * @param {Check[]} limits of the whole building
 * @param {Reading[]} readings of one event
 * @returns {HTMLElement}
 */
export function liveOrbit(layer, index, limits, readings) {
  const xs = readings.flatMap((reading) => reading.isolation[index]?.x_m ?? []);
  const ys = readings.flatMap((reading) => reading.isolation[index]?.y_m ?? []);
  const own = limits.filter((check) => check.where === layer.name);
  return div(
    element('h2', '', say('orbit.title', layer.name)),
    orbit(own, xs, ys, readings.at(-1)?.event?.ended === false ? xs.length - 1 : null),
    remark(say(readings.length === 0 ? 'orbit.at-rest' : 'orbit.live')),
  );
}
