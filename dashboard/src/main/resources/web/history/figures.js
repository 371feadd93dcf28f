// Days, signed shares and charts over the years.
import { amount, DASH, localTime } from '../format.js';
import { Chart } from '../plots/chart.js';

const DAY_S = 86400;

/** A longer time without values breaks the line, so that it cannot pass for steady. */
const LONGEST_JOINED_S = 7 * DAY_S;

/**
 * @param {string | number} instant
 * @param {string} [timeZone]
 * @returns {string}
 */
export function day(instant, timeZone) {
  return localTime(new Date(instant).getTime(), timeZone).date;
}

/**
 * @param {number | null} ratio
 * @returns {string}
 */
export function signed(ratio) {
  return ratio === null ? DASH : (Math.round(1000 * ratio) > 0 ? '+' : '') + amount(100 * ratio, 1, '%');
}

/**
 * @param {string} yLabel
 * @param {{label: string, times: number[], values: number[]}[]} series with times in seconds since 1970
 * @param {number} factor on the values
 * @param {AbortSignal} signal
 * @returns {HTMLElement | false} nothing if there are no values
 */
export function historyChart(yLabel, series, factor, signal) {
  const lines = series
    .filter(({ times }) => times.length > 0)
    .map(({ label, times, values }) => {
      const points = times.flatMap((time, index) => [
        ...(time - times[index - 1] > LONGEST_JOINED_S ? [{ x: time - DAY_S, y: null }] : []),
        { x: time, y: values[index] * factor },
      ]);
      return { label, x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
    });
  if (lines.length === 0) {
    return false;
  }
  const chart = new Chart(signal);
  chart.draw({ height: 12, yLabel, dated: true, xText: (time) => day(1000 * time, 'UTC') }, lines);
  return chart.element;
}
