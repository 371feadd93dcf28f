// What was measured, by the day.
import { element } from '../dom.js';
import { amount, DASH, GRAVITY } from '../format.js';
import { say } from '../language.js';
import { panel, remark } from '../widgets/layout.js';
import { historyChart } from './figures.js';

/** @import {Daily, BuildingHistory} from './types.js' */

/**
 * @param {BuildingHistory} record
 * @param {AbortSignal} signal
 * @returns {HTMLElement}
 */
export function seriesPanel(record, signal) {
  /** @type {(label: string, all: Daily[], field: 'mean' | 'most', factor: number) => HTMLElement | false} */
  const chart = (label, all, field, factor) =>
    historyChart(
      label,
      all.map((each) => ({ label: each.name, times: each.epoch_s, values: each[field] })),
      factor,
      signal,
    );
  const charts = [
    ...record.frequency.map((mode) => chart(say('years.axis-frequency'), [mode], 'mean', 1)),
    chart(say('years.axis-temperature'), record.temperature, 'mean', 1),
    chart(say('years.axis-damping'), record.damping, 'mean', 100),
    chart(say('years.axis-acceleration'), record.acceleration, 'most', 1000 / GRAVITY),
    chart(say('years.axis-disturbances'), record.disturbances, 'mean', 1),
    chart(say('years.axis-offset'), record.offset, 'mean', 1000),
  ];
  const creep = record.creep.map(({ channel, change_m, m_per_year }) =>
    remark(
      say(
        'years.creep',
        channel,
        amount(1000 * change_m, 1, 'mm'),
        m_per_year === null ? DASH : amount(1000 * m_per_year, 1, 'mm'),
      ),
    ),
  );
  const content = charts.some(Boolean) ? element('div', 'charts', ...charts) : remark(say('list.none'));
  return panel('', say('years.measured'), [], content, ...creep);
}
