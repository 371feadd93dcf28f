// How far the last shaking could be scaled, and how well the model reproduced it.
import { div, element } from '../dom.js';
import { number, peakOf, percent, quantity, timeText } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { tagsOf } from '../widgets/badge.js';
import { link } from '../widgets/controls.js';
import { remark, table } from '../widgets/layout.js';

/** @import {Child} from '../dom.js' */
/** @import {LastShaking, ModelComparison, Pair, Source} from './types.js' */

/**
 * @param {Source} source
 * @param {string} timezone
 * @returns {Child[]} a link to the event that some figures come from
 */
export function sourceOf(source, timezone) {
  const { event, start } = source;
  return [event && link(`#/event/${event}`, start ? timeText(start, timezone) : event), ' ', ...tagsOf(source)];
}

/**
 * @param {LastShaking} shaking
 * @param {string} timezone
 * @returns {HTMLElement}
 */
export function lastShaking(shaking, timezone) {
  const { absent, measured } = shaking;
  const margins = shaking.margins.map((margin) => [
    term('scenario.properties', margin.properties),
    element('span', 'strong', (margin.at_least ? '>\u00a0' : '') + number(Math.floor(100 * margin.factor) / 100, 2)),
    `${term('check', margin.name)} (${term('scenario.origin', margin.origin)})`,
    margin.where,
  ]);
  const headings = sayEach('scenario.column.properties', 'scenario.column.factor', 'scenario.column.first', 'scenario.column.where');
  return div(
    element('h3', '', say('scenario.shaking')),
    element(
      'p',
      '',
      ...sourceOf(shaking, timezone),
      shaking.pga_m_s2 !== null && ` ${say('scenario.shaking.pga', quantity(shaking.pga_m_s2, 'm/s2'))}`,
      measured &&
        ` ${say('scenario.shaking.measured', `${term('check', measured.name)}, ${peakOf(measured)} (${percent(measured.ratio)}).`)}`,
    ),
    absent === null ? div(table('', headings, margins), comparison(shaking.model)) : remark(term('scenario.absent', absent)),
  );
}

/**
 * @param {ModelComparison} model
 * @returns {HTMLElement}
 */
function comparison(model) {
  if (model.absent !== null) {
    return remark(term('scenario.absent', model.absent));
  }
  const row = (/** @type {string} */ name, /** @type {Pair} */ pair, /** @type {string} */ unit) => [
    name,
    quantity(pair.model, unit),
    quantity(pair.measured, unit),
    percent(pair.ratio),
  ];
  const { top_level: top, shear_reduction: reduction } = model;
  return div(
    table('', sayEach('scenario.column.reproduced', 'scenario.column.model', 'scenario.column.measured', 'scenario.column.ratio'), [
      row(say('check.isolator-displacement'), model.displacement_m, 'm'),
      ...(top === null ? [] : [row(say('scenario.top-acceleration', top), model.top_acceleration_m_s2, 'm/s2')]),
      row(say('scenario.base-shear'), model.base_shear_n, 'N'),
    ]),
    reduction !== null && remark(say('scenario.shaking.fixed', quantity(model.fixed_base_shear_n, 'N'), number(reduction, 1))),
  );
}
