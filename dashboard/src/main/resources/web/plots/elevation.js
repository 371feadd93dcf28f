// The building from the side: its levels, its bearings, and each sensor with its state.
import { div, drawing, element, svg } from '../dom.js';
import { amount } from '../format.js';
import { say, term } from '../language.js';
import { isLive } from '../state.js';
import { depthsOf, levelLabel } from './heights.js';

/** @import {Building, Sensor, Summary} from '../types.js' */

const LEFT = 84;
const WIDTH = 166;
const SENSOR_GAP = 17;

const STATES = {
  working: { shape: '●', tone: 'fine' },
  faulty: { shape: '✕', tone: 'danger' },
  unknown: { shape: '?', tone: 'absent' },
  unchecked: { shape: '○', tone: 'plain' },
};

/**
 * @param {Sensor} sensor
 * @param {Summary} building
 * @returns {{state: keyof typeof STATES, text: string}}
 */
function conditionOf(sensor, building) {
  const faults = building.sensor_faults.filter((fault) => fault.channel === sensor.channel);
  if (faults.length > 0) {
    return { state: 'faulty', text: faults.map((fault) => term('fault', fault.kind)).join(', ') };
  }
  if (!isLive() || !(building.data_is_fresh || building.triggered_only)) {
    return { state: 'unknown', text: say('sensor.unknown') };
  }
  // The live path does not expect these, so the lack of a fault says nothing.
  const state = sensor.triggered || sensor.kind === 'temperature' ? 'unchecked' : 'working';
  return { state, text: say(`sensor.${state}`) };
}

/**
 * @param {Sensor} sensor
 * @param {Summary} building
 * @returns {HTMLElement}
 */
export function sensorState(sensor, building) {
  const { state: condition, text } = conditionOf(sensor, building);
  return element('span', `health ${STATES[condition].tone}`, `${STATES[condition].shape}\u00a0${text}`);
}

/**
 * Sensors of one place are set side by side.
 * @param {Sensor[]} sensors of one level, by x
 * @param {number} length of the building along x
 * @returns {number[]}
 */
function placesOf(sensors, length) {
  const room = WIDTH - 24;
  const gap = Math.min(SENSOR_GAP, room / sensors.length);
  const places = sensors.map((sensor, index) => {
    const alike = sensors.filter((other) => other.x_m === sensor.x_m);
    const wanted =
      room * (0.5 + sensor.x_m / length) + gap * (alike.indexOf(sensor) - (alike.length - 1) / 2);
    return Math.min(Math.max(wanted, gap * index), room - gap * (sensors.length - 1 - index));
  });
  places.forEach((place, index) => (places[index] = Math.max(place, (places[index - 1] ?? -gap) + gap)));
  return places.map((place) => LEFT + 12 + place);
}

/**
 * @param {Building} building
 * @param {Summary} now its latest state
 * @returns {HTMLElement}
 */
export function elevation({ levels, isolation, sensors, plan }, now) {
  const isolated = (/** @type {string} */ level) => isolation.some((layer) => layer.above === level);
  const depths = depthsOf(levels, 310, (upper) => (isolated(upper.id) ? 36 : 22));
  const depthOf = (/** @type {string} */ level) => depths.get(level) ?? 0;
  const storeys = levels.slice(1).flatMap((level, index) => {
    const [top, bottom] = [depthOf(level.id), depthOf(levels[index].id)];
    return isolated(level.id)
      ? [0, 1, 2, 3].map((place) =>
          svg('rect', {
            class: 'bearing',
            x: LEFT + 2 + (place * (WIDTH - 22)) / 3,
            y: top + 3,
            width: 18,
            height: bottom - top - 6,
            rx: 3,
          }),
        )
      : [svg('rect', { class: 'storey', x: LEFT, y: top, width: WIDTH, height: bottom - top })];
  });
  const slabs = levels.flatMap(({ id, elevation_m: metres }) => [
    svg('path', { class: 'slab', d: `M${LEFT - 3} ${depthOf(id)}h${WIDTH + 6}` }),
    levelLabel(id, { class: 'name', x: LEFT - 8, y: depthOf(id) + 4 }),
    svg('text', { x: LEFT + WIDTH + 8, y: depthOf(id) + 4 }, amount(metres, 1, 'm')),
  ]);
  const marks = levels.flatMap(({ id }) => {
    const own = sensors.filter((sensor) => sensor.level === id).sort((one, other) => one.x_m - other.x_m);
    return placesOf(own, plan.x_m).map((x, index) => {
      const { state: condition, text } = conditionOf(own[index], now);
      return svg(
        'g',
        {
          class: `sensor ${STATES[condition].tone}`,
          transform: `translate(${x.toFixed(1)} ${depthOf(id)})`,
          'data-state': condition,
        },
        svg('title', {}, `${own[index].channel}: ${text}`),
        svg('circle', { r: 8 }),
        svg('text', { class: 'spot' }, STATES[condition].shape),
      );
    });
  });
  const conditions = sensors.map((sensor) => conditionOf(sensor, now).state);
  const key = Object.entries(STATES).flatMap(([name, { shape, tone }]) => {
    const count = conditions.filter((each) => each === name).length;
    return count === 0
      ? []
      : [element('li', `health ${tone}`, `${shape}\u00a0${term('sensor', name)}: ${count}`)];
  });
  const picture = drawing(
    'elevation',
    `0 -14 304 ${Math.max(0, ...depths.values()) + 28}`,
    say('elevation.title'),
    ...storeys,
    ...slabs,
    ...marks,
  );
  return div(picture, element('ul', 'key', ...key));
}
