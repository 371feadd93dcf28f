// The inspection log, and the form for a new inspection.
import { send } from '../api.js';
import { element, withAttributes } from '../dom.js';
import { amount } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { mayActAs, nameOf, zoneOf } from '../state.js';
import { health } from '../widgets/badge.js';
import { button, dropdown, field, input } from '../widgets/controls.js';
import { authorField, closeDialog, showFormDialog } from '../widgets/form.js';
import { bullets, panel, remark, table } from '../widgets/layout.js';
import { day } from './figures.js';

/** @import {Inspection} from './types.js' */

const ITEMS = [
  'bearings',
  'symmetry',
  'fixings',
  'objects',
  'measures',
  'moat',
  'zone',
  'pipes',
  'access',
  'protection',
  'drainage',
  'signs',
  'station',
];

/**
 * @param {string} name
 * @param {string} label
 * @param {string[]} words of the API, in the group of that name; the first is chosen
 * @param {string} [group]
 * @returns {HTMLSelectElement}
 */
function wordDropdown(name, label, words, group = name) {
  return withAttributes(
    { name },
    dropdown(
      label,
      words.map((word) => [word, word === '' ? say('list.choose') : term(group, word)]),
    ),
  );
}

/** @returns {{row: HTMLElement, value: () => Inspection['measurements']}} */
function measurement() {
  const kind = wordDropdown('gauging', say('visit.length'), ['clearance', 'offset']);
  const where = input({ maxlength: 100, required: true });
  const length = input({ inputmode: 'decimal', required: true, pattern: '-?\\d{1,4}([.,]\\d{1,2})?' });
  const row = element(
    'div',
    'gauging',
    field(say('visit.length'), kind),
    field(say('visit.where'), where),
    field(say('unit.mm'), length),
  );
  row.append(button('remove', say('visit.remove'), () => row.remove()));
  const value = () =>
    row.isConnected
      ? [{ kind: kind.value, where: where.value, value_m: Number(length.value.replace(',', '.')) / 1000 }]
      : [];
  return { row, value };
}

/**
 * @param {string} building
 * @param {() => void} reload
 */
function showInspectionDialog(building, reload) {
  const when = input({ type: 'datetime-local', name: 'time' });
  const items = ITEMS.map((item) =>
    wordDropdown(item, term('item', item), ['not-checked', 'sound', 'defect'], 'finding'),
  );
  const outcome = withAttributes(
    { required: true },
    wordDropdown('outcome', say('visit.outcome'), ['', 'fit', 'defects', 'unfinished']),
  );
  const notes = withAttributes({ name: 'notes', maxlength: 4000, rows: 3 }, element('textarea', ''));
  const author = authorField();
  /** @type {ReturnType<typeof measurement>[]} */
  const lengths = [];
  const add = button('add', say('visit.add-length'), () => {
    lengths.push(measurement());
    add.before(lengths[lengths.length - 1].row);
  });

  async function submit() {
    const findings = items.map((item) => item.value);
    if (outcome.value === 'fit' && (findings.includes('defect') || !findings.includes('sound'))) {
      return say('visit.not-fit');
    }
    await send('POST', `buildings/${building}/inspections`, {
      time: when.value === '' ? undefined : new Date(when.value).toISOString(),
      name: author.name(),
      outcome: outcome.value,
      checklist: Object.fromEntries(items.map((item) => [item.name, item.value])),
      measurements: lengths.flatMap((length) => length.value()),
      notes: notes.value,
    });
    closeDialog();
    reload();
    return undefined;
  }

  const fields = [
    field(say('visit.when'), when),
    element('div', 'checklist', ...items.map((item) => field(term('item', item.name), item))),
    add,
    field(say('visit.notes'), notes),
    field(say('visit.outcome'), outcome),
    author.row,
  ];
  showFormDialog(
    say('visit.title', nameOf(building)),
    [remark(say('visit.about'))],
    say('form.save'),
    fields,
    submit,
  );
}

/**
 * @param {Inspection} inspection
 * @returns {HTMLElement}
 */
function findingsOf({ checklist, measurements, notes }) {
  const itemsFound = (/** @type {string} */ finding) =>
    ITEMS.filter((item) => checklist[item] === finding).map((item) => term('item', item));
  return bullets([
    ...['defect', 'not-checked']
      .filter((finding) => itemsFound(finding).length > 0)
      .map((finding) => `${term('finding', finding)}: ${itemsFound(finding).join('; ')}`),
    ...measurements.map(
      (each) => `${term('gauging', each.kind)}, ${each.where}: ${amount(1000 * each.value_m, 1, 'mm')}`,
    ),
    ...(notes === '' ? [] : [notes]),
  ]);
}

/**
 * @param {string} building
 * @param {Inspection[]} inspections
 * @param {string | null} next when the routine one is due
 * @param {() => void} reload
 * @returns {HTMLElement}
 */
export function inspectionsPanel(building, inspections, next, reload) {
  const zone = zoneOf(building);
  const rows = inspections.map((inspection) => [
    day(inspection.time, zone),
    inspection.name,
    health(
      inspection.outcome === 'unfinished' ? null : inspection.outcome === 'fit',
      term('outcome', inspection.outcome),
    ),
    findingsOf(inspection),
  ]);
  return panel(
    'visits',
    say('visit.log'),
    [
      mayActAs('operator') &&
        button('inspect', say('visit.add'), () => showInspectionDialog(building, reload)),
    ],
    next !== null && remark(say('visit.next', day(next, zone))),
    table(
      'cards labelled',
      sayEach('visit.date', 'visit.inspector', 'visit.outcome', 'visit.findings'),
      rows,
    ),
  );
}
