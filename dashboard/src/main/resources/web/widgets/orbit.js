// The path of an isolation layer's centre, seen from above, inside the rings of its limits.
import { element, svg } from '../dom.js';
import { quantity } from '../format.js';

/** @import {LayerLimits, Reading} from '../types.js' */

const RADIUS = 100;

/**
 * @param {LayerLimits} layer
 * @returns {{name: string, radius: number, tone: string, dashes: string}[]}
 */
function ringsOf(layer) {
  const rings = [
    { name: 'Design', radius: layer.design_displacement_m, tone: 'caution', dashes: '6 4' },
    { name: 'Capacity', radius: layer.capacity_m, tone: 'danger', dashes: 'none' },
  ];
  if (layer.moat_clearance_m !== null) {
    rings.push({ name: 'Moat', radius: layer.moat_clearance_m, tone: 'absent', dashes: '2 3' });
  }
  return rings;
}

/**
 * @param {LayerLimits} layer
 * @param {number} index of the layer in the building
 * @param {Reading[]} readings of one event
 * @returns {HTMLElement}
 */
export function orbit(layer, index, readings) {
  const points = readings.flatMap((reading) => {
    const path = reading.isolation[index];
    return path?.x_m.map((x, at) => ({ x, y: path.y_m[at] })) ?? [];
  });
  const rings = ringsOf(layer);
  const reach = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x ?? 0, y ?? 0)), 0);
  const scale = RADIUS / Math.max(reach, ...rings.map((ring) => ring.radius));
  const place = (/** @type {number} */ metres) => (metres * scale).toFixed(1);

  // The pen lifts where the layer was out of sight.
  const steps = points.map(({ x, y }, at) => {
    const pen = at === 0 || points[at - 1].x === null ? 'M' : 'L';
    return x === null || y === null ? '' : `${pen}${place(x)} ${place(-y)}`;
  });
  const picture = svg(
    'svg',
    {
      class: 'orbit',
      viewBox: '-112 -112 224 224',
      role: 'img',
      'aria-label': `Orbit of layer ${layer.name}, reaching ${quantity(reach, 'm')}`,
    },
    svg('path', { class: 'axes', d: 'M-104 0H104M0 -104V104' }),
    svg('text', { x: 105, y: 3 }, 'x'),
    svg('text', { x: -2, y: -106 }, 'y'),
    ...rings.map((ring) =>
      svg('circle', { class: `ring ${ring.tone}`, r: place(ring.radius), 'stroke-dasharray': ring.dashes }),
    ),
    svg('path', { class: 'path', d: steps.join('') }),
  );
  const now = points.at(-1);
  if (now !== undefined && now.x !== null && now.y !== null && !readings.at(-1)?.event?.ended) {
    picture.append(svg('circle', { class: 'now', cx: place(now.x), cy: place(-now.y), r: 3 }));
  }
  const key = rings.map((ring) =>
    element(
      'li',
      ring.tone,
      svg('svg', {}, svg('path', { d: 'M0 5H30', 'stroke-dasharray': ring.dashes })),
      `${ring.name} ${quantity(ring.radius, 'm')}`,
    ),
  );
  const caption =
    readings.length === 0 ? 'The path is drawn during an event.' : 'Live estimate, at the centre.';
  return element(
    'div',
    '',
    element('h2', '', `Isolator orbit, ${layer.name}`),
    picture,
    element('ul', 'key', ...key),
    element('p', 'quiet', caption),
  );
}
