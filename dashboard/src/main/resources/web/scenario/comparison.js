// What the building's model did under an event, beside what was measured.
import { element } from '../dom.js';
import { amount, number, percent, quantity } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { remark, table } from '../widgets/layout.js';

/** @import {Child} from '../dom.js' */
/** @import {ModelComparison, Pair} from './types.js' */

/**
 * @param {ModelComparison} model one that was run
 * @returns {HTMLElement} how far to trust it
 */
export function agreementOf({ agreement, one_direction: oneDirection }) {
  return element(
    'p',
    agreement === 'close' ? '' : 'strong',
    term('model.agreement', agreement),
    oneDirection && ` ${say('model.one-direction')}`,
  );
}

/**
 * @param {ModelComparison} model one that was run
 * @returns {Child[]} each peak beside the measured one, and what the model rests on
 */
export function comparisonOf(model) {
  /** @type {[name: string, pair: Pair, unit: string][]} */
  const peaks = [
    [say('model.displacement'), model.displacement_m, 'm'],
    [say('model.acceleration', model.top_level ?? ''), model.top_acceleration_m_s2, 'm/s2'],
    [say('model.base-shear'), model.base_shear_n, 'N'],
  ];
  const rows = peaks
    .filter(([, pair]) => pair.model !== null)
    .map(([name, pair, unit]) => [
      name,
      quantity(pair.model, unit),
      quantity(pair.measured, unit),
      percent(pair.ratio),
    ]);
  const period = say(
    model.fixed_base_period_assumed ? 'model.period-assumed' : 'model.period',
    amount(model.fixed_base_period_s, 2, 's'),
  );
  return [
    table('cards labelled', sayEach('model.peak', 'model.computed', 'model.measured', 'model.ratio'), rows),
    remark(say('model.basis', quantity(model.from_s, 's'), quantity(model.to_s, 's'), period)),
  ];
}

/**
 * @param {ModelComparison} model of an isolated building, which was run
 * @returns {string}
 */
export function fixedBaseOf({ fixed_base_shear_n: fixed, shear_reduction: reduction, base_shear_n: shear }) {
  if (fixed === null) {
    return say('model.no-masses');
  }
  const against =
    reduction === null
      ? say('model.no-reduction')
      : say('model.reduction', number(reduction, 1), quantity(shear.measured, 'N'));
  return `${say('model.fixed', quantity(fixed, 'N'))} ${against}`;
}
