// Maintenance windows: those of now and to come, and a form for another.
import { get, send } from '../api.js';
import { div, element, update } from '../dom.js';
import { localTime, time } from '../format.js';
import { say, sayEach } from '../language.js';
import { mayActAs, nameOf, zoneOf } from '../state.js';
import { buildingChoice, button, field, input, link } from './controls.js';
import { authorField, closeDialog, showFormDialog } from './form.js';
import { panel, remark, table } from './layout.js';

/** @import {Maintenance, ViewContext} from '../types.js' */

const USUAL_LENGTH_MS = 2 * 3600 * 1000;

/** Others may add a window, and nothing is pushed when they do. */
const REFRESH_MS = 15000;

/**
 * @param {number} instant
 * @returns {string} as a datetime-local field holds it
 */
function fieldValue(instant) {
  return new Date(instant - new Date(instant).getTimezoneOffset() * 60000).toISOString().slice(0, 16);
}

/**
 * @param {string | null} building
 * @param {() => Promise<void>} reload
 */
function showMaintenanceDialog(building, reload) {
  const { zone } = localTime(Date.now());
  const which = buildingChoice(building ?? '');
  const from = input({ name: 'from', type: 'datetime-local' });
  const until = input({
    name: 'until',
    type: 'datetime-local',
    required: true,
    value: fieldValue(Date.now() + USUAL_LENGTH_MS),
  });
  const reason = input({ name: 'reason', required: true, maxlength: 500 });
  const author = authorField();

  async function submit() {
    await send('POST', 'maintenance', {
      building: which.value,
      from: from.value === '' ? undefined : new Date(from.value).toISOString(),
      until: new Date(until.value).toISOString(),
      name: author.name(),
      reason: reason.value.trim(),
    });
    closeDialog();
    await reload();
  }

  const fields = [
    field(say('column.building'), which),
    field(say('maintenance.from-field', zone), from),
    field(say('maintenance.until-field', zone), until),
    field(say('maintenance.reason'), reason),
    author.row,
  ];
  showFormDialog(
    say('maintenance.add'),
    [remark(say('maintenance.about'))],
    say('form.save'),
    fields,
    submit,
  );
}

/**
 * @param {string | null} building or all
 * @param {ViewContext} context
 * @returns {Promise<HTMLElement>}
 */
export async function maintenancePanel(building, { signal, every }) {
  const list = div();

  /** @param {Maintenance} window */
  function confirmEnd(window) {
    const end = async () => {
      await send('DELETE', `maintenance/${window.id}`);
      closeDialog();
      await reload();
    };
    showFormDialog(
      say('maintenance.end-title', nameOf(window.building)),
      [element('p', '', window.reason)],
      say('maintenance.end'),
      [],
      end,
    );
  }

  async function reload() {
    const path = building === null ? 'maintenance' : `maintenance?building=${building}`;
    /** @type {{windows: Maintenance[]}} */
    const { windows } = await get(path, signal);
    const headings = sayEach(
      'column.building',
      'maintenance.from',
      'maintenance.until',
      'maintenance.reason',
    );
    const rows = windows.map((window) => [
      link(`#/station/${window.building}`, nameOf(window.building)),
      time(window.from, zoneOf(window.building)),
      time(window.until, zoneOf(window.building)),
      `${window.reason} (${window.name})`,
      mayActAs('operator') && button('end', say('maintenance.end'), () => confirmEnd(window)),
    ]);
    const keys = windows.map((window) => String(window.id));
    update(list, table('cards labelled', [...headings, ''], rows, keys));
  }

  await reload();
  every(REFRESH_MS, reload);
  const add =
    mayActAs('operator') &&
    button('add', say('maintenance.add'), () => showMaintenanceDialog(building, reload));
  return panel('maintenance', say('maintenance.title'), [add], remark(say('maintenance.about')), list);
}
