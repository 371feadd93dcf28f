// The tests of a building's bearings, and the form for a new one.
import { send } from '../api.js';
import { div, element } from '../dom.js';
import { amount, DASH, percent, quantity } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { mayActAs } from '../state.js';
import { tagsOf } from '../widgets/badge.js';
import { button, field, input } from '../widgets/controls.js';
import { authorField, closeDialog, showFormDialog } from '../widgets/form.js';
import { panel, remark, table } from '../widgets/layout.js';
import { day, signed } from './figures.js';

/** @import {BearingTest, ChangeSince} from './types.js' */

/** The remarks that put a test's figures in doubt. */
const DOUBTS = ['gap', 'coarse', 'negative-energy'];

/**
 * @param {string} building
 * @param {() => void} reload
 */
function showTestDialog(building, reload) {
  const file = input({ type: 'file', name: 'file', required: true });
  const bearing = input({ name: 'bearing', maxlength: 64, required: true });
  const date = input({ type: 'date', name: 'date', required: true });
  const author = authorField();

  async function submit() {
    const [chosen] = file.files ?? [];
    const query = new URLSearchParams({ name: chosen.name, bearing: bearing.value, date: date.value });
    const name = author.name();
    if (name !== undefined) {
      query.set('author', name);
    }
    await send('POST', `buildings/${building}/bearing-tests?${query}`, chosen);
    closeDialog();
    reload();
  }

  const fields = [
    field(say('rig.table'), file),
    field(say('rig.label'), bearing),
    field(say('rig.date'), date),
    author.row,
  ];
  showFormDialog(say('rig.add'), [remark(say('rig.about'))], say('form.save'), fields, submit);
}

/**
 * @param {ChangeSince | null} since
 * @returns {HTMLElement | string}
 */
function changeOf(since) {
  if (since === null) {
    return DASH;
  }
  const { stiffness_change, damping_change } = since.change;
  return div(
    say('rig.change', signed(stiffness_change), signed(damping_change)),
    element('div', 'quiet', day(since.date, 'UTC')),
  );
}

/**
 * @param {BearingTest} test
 * @returns {HTMLElement}
 */
function specimen(test) {
  const doubts = DOUBTS.filter((kind) => test.remarks.some((each) => each.kind === kind));
  return div(
    `${test.bearing} `,
    ...tagsOf(test),
    ...doubts.map((kind) => remark(`▲\u00a0${term('rig', kind)}`)),
  );
}

/**
 * @param {string} building
 * @param {BearingTest[]} tests
 * @param {() => void} reload
 * @returns {HTMLElement}
 */
export function testsPanel(building, tests, reload) {
  const rows = tests.flatMap((test) =>
    test.amplitudes.map(({ mean, previous, first }) => [
      day(test.date, 'UTC'),
      specimen(test),
      quantity(mean.amplitude_m, 'm'),
      amount(mean.effective_stiffness_n_m / 1000, 0, 'kN/m'),
      percent(mean.effective_damping, 1),
      changeOf(previous),
      changeOf(first),
    ]),
  );
  const headings = sayEach(
    'visit.date',
    'years.bearing',
    'rig.amplitude',
    'rig.stiffness',
    'rig.damping',
    'rig.since-previous',
    'rig.since-first',
  );
  return panel(
    'bearing-tests',
    say('rig.log'),
    [mayActAs('operator') && button('bearing-test', say('rig.add'), () => showTestDialog(building, reload))],
    table('cards labelled', headings, rows),
    rows.length > 0 && remark(say('rig.like-conditions')),
  );
}
