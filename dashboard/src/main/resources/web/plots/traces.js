// The live accelerations: the last minute, or all of the latest event.
import { inG, localTime } from '../format.js';
import { say } from '../language.js';
import { dropdown } from '../widgets/controls.js';
import { panel } from '../widgets/layout.js';
import { StackedTraces } from './stacked-traces.js';

/** @import {Reading, Series} from '../types.js' */

/** @import {ReadingHistory} from '../reading-history.js' */
/** @import {Line} from './chart.js' */

/** Readings further apart than this have a gap between them. */
const GAP_S = 2;

/**
 * @param {Reading[]} readings
 * @param {string} level
 * @returns {Line[]} against seconds since 1970
 */
function linesOf(readings, level) {
  /** @type {[number[], Series, Series]} */
  const [times, xs, ys] = [[], [], []];
  for (const reading of readings) {
    const floor = reading.levels.find((each) => each.id === level);
    const newest = Date.parse(reading.time);
    reading.series_age_ms.forEach((age, at) => {
      const second = (newest - age) / 1000;
      const known = second - (times.at(-1) ?? second) <= GAP_S;
      times.push(second);
      xs.push(known ? (floor?.x_m_s2[at] ?? null) : null);
      ys.push(known ? (floor?.y_m_s2[at] ?? null) : null);
    });
  }
  return [
    { label: 'x', x: times, y: inG(xs) },
    { label: 'y', x: times, y: inG(ys) },
  ];
}

export class Traces {
  #span = dropdown(
    say('traces.span'),
    [
      ['recent', say('traces.recent')],
      ['event', say('traces.event')],
    ],
    () => this.draw(),
  );
  #stack;
  #history;
  #timeZone;

  /**
   * @param {ReadingHistory} history
   * @param {string} timeZone
   * @param {boolean} startWithEvent
   * @param {AbortSignal} signal
   */
  constructor(history, timeZone, startWithEvent, signal) {
    this.#history = history;
    this.#timeZone = timeZone;
    this.#stack = new StackedTraces(signal);
    this.#span.value = startWithEvent ? 'event' : 'recent';
    this.element = panel('traces', say('traces.title'), [this.#span], this.#stack.element);
  }

  draw() {
    const readings = this.#span.value === 'event' ? this.#history.ofEvent : this.#history.recent;
    const levels = readings.findLast((reading) => reading.levels.length > 0)?.levels ?? [];
    const { date, zone } = localTime(Date.parse(readings[0]?.time ?? '1970'), this.#timeZone);
    this.#stack.draw(
      levels.map(({ id }) => ({ level: id, lines: linesOf(readings, id) })),
      { xLabel: `${date}, ${zone}`, xText: (second) => localTime(second * 1000, this.#timeZone).clock },
    );
  }
}
