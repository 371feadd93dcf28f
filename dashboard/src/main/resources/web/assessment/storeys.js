// What the storeys went through: drift, yielding, vertical peaks and a lasting tilt.
import { element } from '../dom.js';
import { number, quantity } from '../format.js';
import { say, sayEach } from '../language.js';
import { facts, panel, remark, table } from '../widgets/layout.js';
import { finding } from './finding.js';

/** @import {Assessment, Check, DriftResult, LevelResult} from '../types.js' */

/**
 * @param {number | null | undefined} value SI
 * @param {string} unit
 * @param {boolean} atLeast
 * @returns {string}
 */
function peak(value, unit, atLeast) {
  return typeof value === 'number'
    ? (atLeast ? '≥\u00a0' : '') + quantity(value, unit)
    : say('storeys.unknown');
}

/**
 * @param {DriftResult} drift
 * @param {Check[]} checks
 * @returns {(HTMLElement | string)[]}
 */
function driftRow(drift, checks) {
  const span = `${drift.from}–${drift.to}`;
  const atLeast = checks.some(
    (check) => check.name === 'storey-drift' && check.where === span && check.at_least,
  );
  const margin = drift.peak_ratio_uncertainty;
  return [
    span,
    peak(drift.peak_ratio, '1', atLeast),
    // Rounded up, as in the report.
    typeof margin === 'number'
      ? `±\u00a0${quantity(Math.ceil(Math.fround(margin * 1e4)) / 1e4, '1')}`
      : say('storeys.unknown'),
    peak(drift.worst_storey_ratio, '1', atLeast),
    finding(typeof drift.elastic === 'boolean' ? !drift.elastic : null),
  ];
}

/**
 * @param {LevelResult[]} levels
 * @returns {[string, string][]}
 */
function verticalPeaks(levels) {
  const sensed = levels.filter((level) => level.vertical);
  if (sensed.length === 0) {
    return [[say('check.vertical-acceleration'), say('storeys.unknown')]];
  }
  return sensed.toReversed().map((level) => [
    say('storeys.vertical', level.id),
    // A record with a gap has no spectrum.
    peak(level.peak_vertical_acceleration_m_s2, 'm/s2', level.vertical?.psa_m_s2.includes(null) ?? false),
  ]);
}

/**
 * @param {Assessment['tilt']} tilt also missing when the record could not have shown one
 * @returns {HTMLElement | string}
 */
function tiltInWords(tilt) {
  if (!tilt) {
    return say('storeys.no-tilt');
  }
  const degrees = number((tilt.angle_rad * 180) / Math.PI, 2);
  return element('strong', '', say('storeys.tilted', degrees, Math.round(tilt.azimuth_deg), tilt.from));
}

/**
 * @param {Assessment} assessment
 * @returns {HTMLElement}
 */
export function storeysPanel({ drifts, checks, levels, tilt }) {
  const headings = sayEach(
    'storeys.between',
    'profile.drift',
    'storeys.interval',
    'storeys.worst',
    'storeys.yielded',
  );
  const rows = drifts.toReversed().map((drift) => driftRow(drift, checks));
  return panel(
    'wide storeys',
    say('storeys.title'),
    [],
    rows.length > 0 && table('cards labelled', headings, rows),
    remark(say(rows.length > 0 ? 'storeys.key' : 'storeys.no-drift')),
    facts([[say('storeys.tilt'), tiltInWords(tilt)], ...verticalPeaks(levels)]),
  );
}
