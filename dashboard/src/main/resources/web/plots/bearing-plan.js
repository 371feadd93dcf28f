// A layer from above, with each bearing marked by how near it came to a limit.
import { div, drawing, element, svg } from '../dom.js';
import { percent } from '../format.js';
import { say } from '../language.js';

/**
 * @typedef {object} Mark
 * @property {string} name
 * @property {{x: number, y: number}} position in m from the centre
 * @property {number | null} ratio 1 at the limit
 * @property {boolean} mayBeWorse data was lost
 */

const WIDTH = 420;
const HEIGHT = 300;
const MARGIN = 26;

/** Closer than this, labels would hide each other, so only the worst bearings get one. */
const ROOM_FOR_A_LABEL = 34;
const LABELS_IN_A_CROWD = 5;

/** The same bands as in the report. None is green: a bearing under its limits has not been inspected. */
const BANDS = /** @type {const} */ ([
  { from: 1, shape: '■', tone: 'danger', key: 'bearings.reached' },
  { from: 0.8, shape: '▲', tone: 'caution', key: 'bearings.from' },
  { from: 0.5, shape: '◆', tone: 'notice', key: 'bearings.from' },
  { from: 0.5, shape: '●', tone: 'active', key: 'bearings.under' },
  { from: 0, shape: '✕', tone: 'absent', key: 'bearings.unknown' },
]);

/**
 * @param {Pick<Mark, 'ratio' | 'mayBeWorse'>} mark
 * @returns {typeof BANDS[number]} a low share that rests on part of the record is not shown as low
 */
export function bandOf({ ratio, mayBeWorse }) {
  const [under, unknown] = BANDS.slice(-2);
  if (ratio === null) {
    return unknown;
  }
  return BANDS.find(({ from }) => from > 0 && ratio >= from) ?? (mayBeWorse ? unknown : under);
}

/**
 * @param {Mark[]} marks
 * @param {{x_m: number, y_m: number} | undefined} plan its size, if the building is still known
 * @returns {HTMLElement}
 */
export function bearingPlan(marks, plan) {
  const [sizeX, sizeY] = [plan?.x_m ?? 1, plan?.y_m ?? 1];
  const spanX = Math.max(sizeX, ...marks.map(({ position }) => 2 * Math.abs(position.x)));
  const spanY = Math.max(sizeY, ...marks.map(({ position }) => 2 * Math.abs(position.y)));
  const scale = Math.min(WIDTH / spanX, HEIGHT / spanY);
  const [right, top] = [(scale * spanX) / 2 + MARGIN, (scale * spanY) / 2 + MARGIN];
  const crowded = scale * Math.sqrt((spanX * spanY) / marks.length) < ROOM_FOR_A_LABEL;
  const worstFirst = marks.toSorted((one, other) => (other.ratio ?? 0) - (one.ratio ?? 0));
  const spots = worstFirst.map((mark, place) => {
    const { shape, tone } = bandOf(mark);
    const [x, y] = [scale * mark.position.x, -scale * mark.position.y];
    return svg(
      'g',
      { class: tone, transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` },
      svg('title', {}, `${mark.name}: ${mark.mayBeWorse ? '≥ ' : ''}${percent(mark.ratio)}`),
      svg('text', { class: 'spot' }, shape),
      (!crowded || place < LABELS_IN_A_CROWD) && svg('text', { class: 'name', y: 18 }, mark.name),
    );
  });
  const picture = drawing(
    'bearing-plan',
    `${-WIDTH / 2 - MARGIN} ${-top} ${WIDTH + 2 * MARGIN} ${2 * top}`,
    say('bearings.plan'),
    plan &&
      svg('rect', {
        x: (-scale * sizeX) / 2,
        y: (-scale * sizeY) / 2,
        width: scale * sizeX,
        height: scale * sizeY,
      }),
    svg('text', { x: right - 9, y: -12 }, 'x'),
    svg('text', { x: 12, y: 10 - top }, 'y'),
    ...spots.toReversed(),
  );
  const key = BANDS.filter((band) => marks.some((mark) => bandOf(mark) === band)).map((band) =>
    element('li', `health ${band.tone}`, `${band.shape}\u00a0${say(band.key, percent(band.from))}`),
  );
  return div(picture, element('ul', 'key', ...key));
}
