// Acceleration of each instrumented level, roof at the top, to one scale unless asked otherwise.
import { div, keyed, update } from '../dom.js';
import { largest } from '../format.js';
import { say } from '../language.js';
import { remark } from '../widgets/layout.js';
import { Chart } from './chart.js';

/** @import {Layout, Line} from './chart.js' */

/** Noise is not blown up to look like shaking. */
const LEAST_REACH_G = 0.01;

export class StackedTraces {
  element = div();

  /** @type {Map<string, Chart>} */
  #charts = new Map();

  #reach = LEAST_REACH_G;
  #signal;
  #zoom;

  /**
   * @param {AbortSignal} signal
   * @param {import('./zoom.js').Zoom} [zoom]
   */
  constructor(signal, zoom) {
    this.#signal = signal;
    this.#zoom = zoom;
  }

  /**
   * @param {{level: string, lines: Line[]}[]} floors from the bottom; values in g
   * @param {Pick<Layout, 'xLabel' | 'xText'>} timeAxis
   * @param {boolean} [ownScales] for each level
   */
  draw(floors, timeAxis, ownScales = false) {
    const values = floors.flatMap((floor) => floor.lines.flatMap((line) => line.y));
    this.#reach = Math.max(LEAST_REACH_G, largest(values));
    const charts = floors.map(({ level }) => {
      const chart = this.#charts.get(level) ?? new Chart(this.#signal, this.#zoom);
      this.#charts.set(level, chart);
      keyed(level, chart.element);
      return chart;
    });
    update(
      this.element,
      floors.length === 0 && remark(say('traces.none')),
      ...charts.map((chart) => chart.element).reverse(),
    );
    floors.forEach(({ level, lines }, index) => {
      const height = Math.max(4, 20 / floors.length) + (index === 0 ? 2.4 : 0);
      const own = ownScales ? Math.max(LEAST_REACH_G, largest(lines.flatMap((line) => line.y))) : null;
      charts[index].draw(
        { ...timeAxis, height, yLabel: level, stacked: index > 0, reach: () => own ?? this.#reach },
        lines,
      );
    });
  }
}
