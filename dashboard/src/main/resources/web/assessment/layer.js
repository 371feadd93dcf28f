// What one isolation layer went through.
import { element } from '../dom.js';
import { amount, DASH, number, percent, quantity } from '../format.js';
import { say, term } from '../language.js';
import { Chart } from '../plots/chart.js';
import { playback } from '../plots/playback.js';
import { Zoom } from '../plots/zoom.js';
import { facts, panel, remark } from '../widgets/layout.js';
import { finding } from './finding.js';

/** @import {Check, LayerResult, PropertyRange} from '../types.js' */

/**
 * @param {LayerResult} layer
 * @param {'' | 'corner_' | 'moat_'} place
 * @returns {string}
 */
function displacement(layer, place) {
  const [peak, margin] = [
    layer[`peak_${place}displacement_m`],
    layer[`peak_${place}displacement_uncertainty_m`],
  ];
  // The margin is rounded up, as in the report.
  return (
    quantity(peak, 'm') +
    (peak === null || margin === null
      ? ''
      : ` ±\u00a0${quantity(Math.ceil(Math.fround(margin * 1000)) / 1000, 'm')}`)
  );
}

/**
 * @param {'layer.stiffness-range' | 'layer.damping-range'} key
 * @param {PropertyRange | null | undefined} range
 * @returns {HTMLElement | false}
 */
function rangeInWords(key, range) {
  if (!range) {
    return false;
  }
  const edge = (/** @type {'least' | 'greatest'} */ end) =>
    `${percent(Math.max(0, range[end]))} (${term('origin', range[`${end}_origin`])})`;
  return remark(
    say(key, edge('least'), edge('greatest')),
    range.lower_bound !== null &&
      ` ${say('layer.bounds', percent(range.lower_bound), percent(range.upper_bound))}`,
  );
}

/**
 * @param {LayerResult} layer
 * @returns {HTMLElement | false}
 */
function impactsInWords({ impacts = [] }) {
  const each = impacts.map(({ time_s: time, side, azimuth_deg: azimuth }) =>
    say('layer.struck', quantity(time, 's'), side.replace('-', '−'), Math.round(azimuth)),
  );
  return each.length > 0 && element('p', '', say('layer.impacts', each.length, each.join('; ')));
}

/**
 * @param {LayerResult} layer
 * @param {Check[]} checks
 * @param {AbortSignal} signal
 * @returns {HTMLElement}
 */
export function layerPanel(layer, checks, signal) {
  const title = say('layer.title', layer.name);
  if (layer.source === 'none' || layer.peak_displacement_m === null) {
    return panel('wide', title, [], element('p', '', say('layer.unknown')));
  }
  const energy =
    layer.dissipated_energy_j === null
      ? amount(layer.dissipated_energy_j_kg, 2, 'J/kg')
      : quantity(layer.dissipated_energy_j, 'J');
  // After an impact the loops hold the wall's force too, and say nothing of the bearings.
  const [period, damping, stiffness] = layer.impact
    ? [null, null, null]
    : [layer.effective_period_s, layer.effective_damping, layer.stiffness_ratio];
  const figures = facts([
    [say('layer.centre'), displacement(layer, '')],
    [say('layer.bearing'), displacement(layer, 'corner_')],
    [say('layer.moat'), displacement(layer, 'moat_')],
    [say('layer.twist'), quantity(layer.peak_twist_rad, 'rad')],
    [say('layer.impact'), finding(layer.impact)],
    [say('layer.jammed'), finding(layer.jammed)],
    [say('layer.uplift'), finding(layer.uplift)],
    [say('layer.period'), `${amount(period, 2, 's')} / ${amount(layer.specified_period_s, 2, 's')}`],
    [say('layer.damping'), `${percent(damping)} / ${percent(layer.specified_damping)}`],
    [say('layer.stiffness'), percent(stiffness)],
    [say('layer.travel'), amount(layer.travel_m, 2, 'm')],
    [say('layer.cycles'), layer.cycles === null ? DASH : number(layer.cycles)],
    [say('layer.energy'), energy],
    [
      say('layer.residual'),
      layer.residual_offset_m === null ? say('layer.not-measured') : quantity(layer.residual_offset_m, 'm'),
    ],
  ]);
  const zoom = new Zoom();
  const chart = new Chart(signal, zoom);
  const lines = /** @type {const} */ (['x', 'y']).map((label) => ({
    label,
    x: layer.loops.time_s,
    y: layer.loops[`${label}_m`].map((metres) => metres && metres * 1000),
  }));
  chart.draw({ height: 14, xLabel: say('axis.time'), yLabel: say('spectrum.displacement') }, lines);
  return panel(
    'wide layer',
    title,
    [],
    figures,
    impactsInWords(layer),
    remark(say(`layer.${layer.source}`)),
    stiffness !== null && rangeInWords('layer.stiffness-range', layer.stiffness_ratio_range),
    damping !== null && rangeInWords('layer.damping-range', layer.effective_damping_range),
    layer.impact === true && remark(say('layer.after-impact')),
    playback(layer, checks, signal),
    element('header', 'heading', element('h3', '', say('layer.history')), zoom.element),
    chart.element,
  );
}
