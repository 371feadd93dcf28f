// The motion of the ground, which informs but does not decide the verdict.
import { element } from '../dom.js';
import { amount, DASH, number, percent, quantity } from '../format.js';
import { say } from '../language.js';
import { SpectraPanel } from '../plots/spectra.js';
import { Zoom } from '../plots/zoom.js';
import { facts, panel, remark, table } from '../widgets/layout.js';

/** @import {GroundResult} from '../types.js' */

/**
 * @param {GroundResult | null} ground
 * @returns {HTMLElement}
 */
export function groundPanel(ground) {
  if (ground === null) {
    return panel('wide', say('ground.title'), [], element('p', '', say('ground.unknown')));
  }
  const figures = facts([
    [say('ground.acceleration'), quantity(ground.pga_m_s2, 'm/s2')],
    [say('ground.velocity'), quantity(ground.pgv_m_s, 'm/s')],
    [
      say('ground.intensity'),
      ground.estimated_msk64 === null ? DASH : number(Math.min(12, Math.max(1, ground.estimated_msk64)), 0),
    ],
    [say('ground.over-design'), percent(ground.spectrum_over_design)],
    [say('ground.at-isolation'), percent(ground.spectrum_over_design_at_isolation_period)],
    [say('ground.passed'), percent(ground.superstructure_over_ground)],
  ]);
  const rows = ground.components.map((each) => [
    each.direction,
    quantity(each.pga_m_s2, 'm/s2'),
    quantity(each.pgv_m_s, 'm/s'),
    amount(each.arias_m_s, 2, 'm/s'),
    amount(each.cav_m_s, 1, 'm/s'),
    quantity(each.duration_5_95_s, 's'),
  ]);
  const headings = [
    say('ground.direction'),
    'PGA',
    'PGV',
    say('ground.arias'),
    'CAV',
    say('ground.duration'),
  ];
  return panel(
    'wide',
    `${say('ground.title')}, ${ground.level}`,
    [],
    figures,
    table('cards labelled', headings, rows),
    remark(say('ground.informs')),
  );
}

/**
 * @param {GroundResult} ground
 * @param {AbortSignal} signal
 * @returns {HTMLElement}
 */
export function groundSpectraPanel({ level, components, design_psa_m_s2: accelerations }, signal) {
  const known = accelerations.some((value) => value !== null);
  const design = known ? { period_s: components[0].spectrum.period_s, psa_m_s2: accelerations } : null;
  const spectra = new SpectraPanel(say('ground.spectra'), design, signal, new Zoom());
  spectra.show(
    components.map(({ direction, spectrum, fourier }) => ({
      id: direction,
      level,
      response: spectrum,
      fourier,
    })),
    [level],
  );

  return spectra.element;
}
