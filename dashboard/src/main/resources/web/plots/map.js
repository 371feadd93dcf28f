// Where the buildings stand: a plain grid of latitude and longitude, with no map behind it.
import { drawing, svg } from '../dom.js';
import { GRAVITY, number } from '../format.js';
import { say } from '../language.js';
import { shownStatus, STATUS_STYLES } from '../widgets/badge.js';
import { remark } from '../widgets/layout.js';

/** @import {Summary} from '../types.js' */

const WIDTH = 360;
const HEIGHT = 300;
const MARGIN = 40;
const KM_PER_DEGREE = 111.2;

/** About 2 km, so that one building, or a few on one site, still have a grid around them. */
const LEAST_SPAN_DEGREES = 0.02;

/** Among more than this, those that are fine are drawn small, and only the worst is named. */
const CROWD = 40;
const MOST_NAMES = 8;
const LONGEST_NAME = 22;

/** The circle of shaking has this radius at 1 mg, and grows by as much for each tenfold. */
const RADIUS_PER_DECADE = 6;

/**
 * A building and, on the map of an earthquake, its peak ground acceleration in m/s² with a label
 * that stands for its name.
 * @typedef {Pick<Summary, 'id' | 'name' | 'status' | 'coordinates'> & {shaking?: {peak: number, estimated: boolean, label: string}}} Place
 */

/** @typedef {{building: Place, x: number, y: number}} Spot */

/**
 * @param {number} most
 * @returns {number} the largest of 1, 2 or 5 times a power of ten that is no more
 */
function roundStep(most) {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
}

/**
 * @param {number} middle in degrees
 * @param {number} span in degrees
 * @returns {number[]}
 */
function gridLines(middle, span) {
  const step = roundStep(span / 2.2);
  const first = Math.ceil((middle - 0.42 * span) / step);
  const last = Math.floor((middle + 0.42 * span) / step);
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

/**
 * @param {number} value
 * @param {'north' | 'east'} positive
 * @param {'south' | 'west'} negative
 * @returns {string}
 */
function degrees(value, positive, negative) {
  return say(`map.${value < 0 ? negative : positive}`, number(Math.abs(value), 3).replace(/[.,]?0+$/, ''));
}

/**
 * @param {Spot[]} spots the worst first
 * @returns {SVGElement[]} for the worst few, leaving out any that would cover another
 */
function names(spots) {
  /** @type {Spot[]} */
  const named = [];
  for (const spot of spots.slice(0, spots.length > CROWD ? 1 : MOST_NAMES)) {
    if (named.every((other) => Math.abs(other.y - spot.y) > 14 || Math.abs(other.x - spot.x) > WIDTH * 0.7)) {
      named.push(spot);
    }
  }
  return named.map(({ building: { name, shaking }, x, y }) => {
    const left = x > WIDTH / 2;
    const place = { x: x + (left ? -11 : 11), y: y + 4, 'text-anchor': left ? 'end' : 'start' };
    return svg(
      'text',
      { class: 'name', ...place },
      shaking?.label ?? (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name),
    );
  });
}

/**
 * @param {Spot} spot
 * @returns {SVGElement[]}
 */
function shakingCircle({ building: { shaking }, x, y }) {
  if (shaking === undefined) {
    return [];
  }
  const radius = RADIUS_PER_DECADE * (1 + Math.log10(Math.max(1, (1000 * shaking.peak) / GRAVITY)));
  return [
    svg('circle', { class: shaking.estimated ? 'shaking estimated' : 'shaking', cx: x, cy: y, r: radius }),
  ];
}

/**
 * The list is the way to a building by keyboard, so the marks are left out of the tab order.
 * @param {Spot} spot
 * @returns {SVGElement}
 */
function mark({ building, x, y }) {
  const status = shownStatus(building);
  const { shape, tone } = STATUS_STYLES[status];
  return svg(
    'a',
    { href: `#/building/${building.id}`, tabindex: -1, 'data-key': building.id },
    svg('title', {}, `${building.name}: ${say(`status.${status}`)}`),
    svg('text', { class: `spot ${tone}`, x: x.toFixed(1), y: y.toFixed(1) }, shape),
  );
}

/**
 * @param {Place[]} buildings the worst first; the plot is fitted to them
 * @param {{latitude: number, longitude: number}} [epicentre]
 * @returns {(Element | false)[]}
 */
export function locationPlot(buildings, epicentre) {
  const placed = buildings.flatMap((building) =>
    building.coordinates ? [{ building, ...building.coordinates }] : [],
  );
  const unplaced = buildings.length - placed.length;
  const note = unplaced > 0 && remark(say('map.unplaced', unplaced));
  if (placed.length === 0) {
    return [note];
  }
  const [[north, tall], [east, wide]] = /** @type {const} */ (['latitude', 'longitude']).map((name) => {
    const values = placed.map((each) => each[name]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return [(least + most) / 2, Math.max(most - least, LEAST_SPAN_DEGREES)];
  });
  const narrowing = Math.max(0.01, Math.cos((north * Math.PI) / 180));
  const scale = Math.min((HEIGHT - 2 * MARGIN) / tall, (WIDTH - 2 * MARGIN) / (wide * narrowing));
  const xOf = (/** @type {number} */ longitude) => WIDTH / 2 + (longitude - east) * narrowing * scale;
  const yOf = (/** @type {number} */ latitude) => HEIGHT / 2 - (latitude - north) * scale;
  const spots = placed.map(({ building, latitude, longitude }) => ({
    building,
    x: xOf(longitude),
    y: yOf(latitude),
  }));
  const kilometres = roundStep(((WIDTH / 4) * KM_PER_DEGREE) / scale);
  const picture = drawing(
    'map',
    `0 0 ${WIDTH} ${HEIGHT}`,
    say('map.title'),
    ...gridLines(north, HEIGHT / scale).flatMap((latitude) => [
      svg('path', { class: 'grid', d: `M0 ${yOf(latitude)}H${WIDTH}` }),
      svg('text', { x: 3, y: yOf(latitude) - 3 }, degrees(latitude, 'north', 'south')),
    ]),
    ...gridLines(east, WIDTH / scale / narrowing).flatMap((longitude) => [
      svg('path', { class: 'grid', d: `M${xOf(longitude)} 0V${HEIGHT - 14}` }),
      svg(
        'text',
        { x: xOf(longitude), y: HEIGHT - 3, 'text-anchor': 'middle' },
        degrees(longitude, 'east', 'west'),
      ),
    ]),
    svg('path', { class: 'rule', d: `M${WIDTH - 8} 16v4h${(-kilometres * scale) / KM_PER_DEGREE}v-4` }),
    svg('text', { x: WIDTH - 12, y: 15, 'text-anchor': 'end' }, `${number(kilometres)} ${say('unit.km')}`),
    ...spots.flatMap(shakingCircle),
    ...(epicentre
      ? [
          svg(
            'text',
            { class: 'spot epicentre', x: xOf(epicentre.longitude), y: yOf(epicentre.latitude) },
            '★',
            svg('title', {}, say('quake.epicentre')),
          ),
        ]
      : []),
    svg('g', { class: spots.length > CROWD ? 'crowd' : '' }, ...spots.toReversed().map(mark)),
    ...names(spots),
  );
  return [picture, note];
}
