// The base shear that the building would have had on a fixed base (5.2.6), by its model.
import { element } from '../dom.js';
import { quantity } from '../format.js';
import { say, term } from '../language.js';
import { agreementOf, comparisonOf, fixedBaseOf } from '../scenario/comparison.js';
import { headlines } from '../scenario/headline.js';
import { panel, remark } from '../widgets/layout.js';

/** @import {Child} from '../dom.js' */
/** @import {ModelComparison} from '../scenario/types.js' */

/**
 * @param {ModelComparison | null} [model] an assessment may have been made without it
 * @returns {HTMLElement}
 */
export function modelPanel(model) {
  const content =
    model && model.absent === null
      ? findings(model)
      : [element('p', '', term('model.absent', model?.absent ?? 'not-computed'))];
  return panel('wide model', say('model.title'), [], remark(say('model.label')), ...content);
}

/**
 * @param {ModelComparison} model
 * @returns {Child[]}
 */
function findings(model) {
  const fixed = model.fixed_base_shear_n;
  return [
    fixed !== null &&
      headlines([
        [say('model.fixed-figure'), quantity(fixed, 'N')],
        [say('model.measured-figure'), quantity(model.base_shear_n.measured, 'N')],
      ]),
    element('p', '', fixedBaseOf(model)),
    agreementOf(model),
    ...comparisonOf(model),
    fixed !== null && remark(say('model.clause')),
  ];
}
