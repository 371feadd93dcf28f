// The log of replaced bearings, and the form for a replacement.
import { send } from '../api.js';
import { element } from '../dom.js';
import { say, sayEach } from '../language.js';
import { mayActAs } from '../state.js';
import { button, dropdown, field, input } from '../widgets/controls.js';
import { authorField, closeDialog, showFormDialog } from '../widgets/form.js';
import { panel, remark, table } from '../widgets/layout.js';
import { day } from './figures.js';

/** @import {BearingLog} from './types.js' */

/**
 * @param {string} building
 * @param {BearingLog['layers']} layers
 * @param {() => void} reload
 */
function showReplacementDialog(building, layers, reload) {
  const choices = element('div', 'bearing-choices');
  const offer = () =>
    choices.replaceChildren(
      ...layers[layer.selectedIndex].bearings.map((value) =>
        element('label', '', input({ type: 'checkbox', value }), value),
      ),
    );
  const layer = dropdown(
    say('replacement.layer'),
    layers.map(({ name }) => [name, name]),
    offer,
  );
  offer();
  const date = input({ type: 'date', name: 'date', required: true });
  const notes = input({ name: 'notes', maxlength: 500 });
  const author = authorField();

  async function submit() {
    const bearings = [...choices.querySelectorAll('input')].filter((box) => box.checked);
    if (bearings.length === 0) {
      return say('replacement.none-chosen');
    }
    await send('POST', `buildings/${building}/bearing-replacements`, {
      date: date.value,
      name: author.name(),
      layer: layer.value,
      bearings: bearings.map((box) => box.value),
      notes: notes.value,
    });
    closeDialog();
    reload();
    return undefined;
  }

  const fields = [
    layers.length > 1 && field(say('replacement.layer'), layer),
    choices,
    field(say('replacement.date'), date),
    field(say('visit.notes'), notes),
    author.row,
  ];
  showFormDialog(
    say('replacement.add'),
    [remark(say('replacement.about'))],
    say('form.save'),
    fields,
    submit,
  );
}

/**
 * @param {string} building
 * @param {BearingLog} log
 * @param {() => void} reload
 * @returns {HTMLElement}
 */
export function replacementsPanel(building, { replacements, layers }, reload) {
  const rows = [...new Set(replacements.map((each) => each.recorded))].map((recorded) => {
    const together = replacements.filter((each) => each.recorded === recorded);
    const [{ date, layer, name, notes }] = together;
    const bearings = together.map((each) => each.bearing).reverse();
    return [day(date, 'UTC'), layer, bearings.join(', '), name, notes];
  });
  const add = () => showReplacementDialog(building, layers, reload);
  return panel(
    'replacements',
    say('replacement.log'),
    [mayActAs('operator') && button('replace', say('replacement.add'), add)],
    table(
      'cards labelled',
      sayEach(
        'visit.date',
        'replacement.layer',
        'replacement.bearings',
        'replacement.entered-by',
        'visit.notes',
      ),
      rows,
    ),
  );
}
