// Acceleration of each instrumented level, roof at the top, all to one scale.
import { choice, element } from '../dom.js';
import { GRAVITY } from '../format.js';
import { Chart, axis, colour } from './chart.js';

/** @import {History} from '../history.js' */
/** @import {Reading, Series} from '../types.js' */

const RECENT = 'Last minute of data';
const EVENT = 'Whole event';

/** Noise is not blown up to look like shaking. */
const LEAST_RANGE_G = 0.01;

/** Readings further apart than this have a gap between them. */
const GAP_S = 2;

/**
 * @param {Reading[]} readings
 * @param {string} level
 * @returns {[number[], Series, Series]} seconds since 1970; x and y in g
 */
function seriesOf(readings, level) {
  /** @type {[number[], Series, Series]} */
  const [times, xs, ys] = [[], [], []];
  const inG = (/** @type {number | null | undefined} */ value) =>
    typeof value === 'number' ? value / GRAVITY : null;
  for (const reading of readings) {
    const floor = reading.levels.find((each) => each.id === level);
    reading.series_age_ms.forEach((age, at) => {
      const time = (Date.parse(reading.time) - age) / 1000;
      const known = time - (times.at(-1) ?? time) <= GAP_S;
      times.push(time);
      xs.push(known ? inG(floor?.x_m_s2[at]) : null);
      ys.push(known ? inG(floor?.y_m_s2[at]) : null);
    });
  }
  return [times, xs, ys];
}

export class Traces {
  #span = choice('Time shown', [RECENT, EVENT], () => this.draw());
  #stack = element('div', '', element('p', 'quiet', 'No data yet.'));

  /** @type {Map<string, Chart>} */
  #charts = new Map();

  #range = LEAST_RANGE_G;
  #history;
  #clock;

  element = element(
    'section',
    'panel',
    element('header', '', element('h2', '', 'Floor acceleration, g'), this.#span),
    this.#stack,
  );

  /**
   * @param {History} history
   * @param {string} timeZone
   * @param {boolean} startWithEvent
   */
  constructor(history, timeZone, startWithEvent) {
    this.#history = history;
    this.#clock = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'medium' });
    this.#span.value = startWithEvent ? EVENT : RECENT;
  }

  draw() {
    const readings = this.#span.value === EVENT ? this.#history.ofEvent : this.#history.recent;
    const levels = readings[0]?.levels.map((level) => level.id).reverse() ?? [...this.#charts.keys()];
    if (levels.join() !== [...this.#charts.keys()].join()) {
      this.close();
      this.#charts = new Map(levels.map((level) => [level, new Chart()]));
      this.#stack.replaceChildren(...[...this.#charts.values()].map((chart) => chart.element));
    }
    const all = levels.map((level) => seriesOf(readings, level));
    const values = all.flatMap(([, xs, ys]) => [...xs, ...ys]);
    this.#range = values.reduce(
      (/** @type {number} */ most, value) => Math.max(most, Math.abs(value ?? 0)),
      LEAST_RANGE_G,
    );
    levels.forEach((level, index) =>
      this.#charts
        .get(level)
        ?.draw(level, this.#options(level, index === levels.length - 1, levels.length), all[index]),
    );
  }

  /**
   * @param {string} level
   * @param {boolean} lowest only that one has a time axis and a legend
   * @param {number} count of levels
   * @returns {Parameters<Chart['draw']>[1]}
   */
  #options(level, lowest, count) {
    const line = { width: 1.25, points: { show: false } };
    return {
      height: Math.max(64, 420 / count) + (lowest ? 30 : 0),
      padding: [8, 28, lowest ? 0 : 8, 0],
      legend: { show: lowest, live: false },
      cursor: { show: false },
      scales: { y: { range: () => [-this.#range, this.#range] } },
      series: [
        {},
        { ...line, label: 'x', stroke: colour('first') },
        { ...line, label: 'y', stroke: colour('second') },
      ],
      axes: [
        axis({
          size: lowest ? 30 : 0,
          space: 90,
          values: (_, ticks) => ticks.map((tick) => (lowest ? this.#clock.format(tick * 1000) : '')),
        }),
        axis({
          label: level,
          splits: () => [-this.#range, 0, this.#range],
          values: (_, ticks) => ticks.map((tick) => tick.toFixed(tick === 0 ? 0 : 2)),
        }),
      ],
    };
  }

  close() {
    this.#charts.forEach((chart) => chart.close());
  }
}
