// What the floors went through: their accelerations, and their response spectra.
import { inG } from '../format.js';
import { say } from '../language.js';
import { Chart } from '../plots/chart.js';
import { drawSpectra } from '../plots/spectra.js';
import { StackedTraces } from '../plots/stacked-traces.js';
import { Zoom } from '../plots/zoom.js';
import { dropdown } from '../widgets/controls.js';
import { panel, remark } from '../widgets/layout.js';

/** @import {LevelResult} from '../types.js' */

/**
 * @param {LevelResult[]} levels
 * @param {boolean} impact whose spikes would flatten the other levels on a common scale
 * @param {AbortSignal} signal
 * @returns {HTMLElement}
 */
export function historiesPanel(levels, impact, signal) {
  const zoom = new Zoom();
  const stack = new StackedTraces(signal, zoom);
  // Every level has a line for every direction, so that one legend holds for all.
  const directions = [...new Set(levels.flatMap((level) => level.components.map((each) => each.direction)))];
  const floors = levels.map(({ id, components }) => ({
    level: id,
    lines: directions.map((label) => {
      const { history_m_s2: values = [], history_step_s: step = 0 } =
        components.find((each) => each.direction === label) ?? {};
      return { label, x: values.map((_, index) => index * step), y: inG(values) };
    }),
  }));
  stack.draw(floors, { xLabel: say('axis.time') }, impact);
  return panel(
    'wide histories',
    say('traces.title'),
    [zoom.element],
    stack.element,
    remark(say('floors.thinned')),
    impact && remark(say('floors.own-scales')),
  );
}

/**
 * @param {LevelResult[]} levels
 * @param {AbortSignal} signal
 * @returns {HTMLElement}
 */
export function floorSpectraPanel(levels, signal) {
  const zoom = new Zoom();
  const chart = new Chart(signal, zoom);
  const which = dropdown(
    say('column.level'),
    levels.toReversed().map(({ id }) => [id, id]),
    draw,
  );

  function draw() {
    const level = levels.find(({ id }) => id === which.value);
    const components = [...(level?.components ?? []), ...(level?.vertical ? [level.vertical] : [])];
    const lines = components.map((each) => ({
      label: each.direction,
      x: each.period_s,
      y: inG(each.psa_m_s2),
    }));
    drawSpectra(chart, say('spectrum.acceleration'), lines);
  }

  draw();
  return panel(
    'spectra',
    say('floors.spectra'),
    [which, zoom.element],
    chart.element,
    remark(say('spectra.damped')),
  );
}
