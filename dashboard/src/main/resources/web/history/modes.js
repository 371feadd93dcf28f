// How each mode stands against its baseline, and the form that starts a new one.
import { send } from '../api.js';
import { element } from '../dom.js';
import { amount, DASH, percent } from '../format.js';
import { say, sayEach } from '../language.js';
import { mayActAs } from '../state.js';
import { health } from '../widgets/badge.js';
import { button, field, input } from '../widgets/controls.js';
import { authorField, closeDialog, showFormDialog } from '../widgets/form.js';
import { panel, remark, table } from '../widgets/layout.js';
import { day, historyChart, signed } from './figures.js';

/** @import {Comparison, ModeStatus, BuildingHistory} from './types.js' */

const STALE_MS = 7 * 86400e3;

/**
 * @param {ModeStatus} mode
 * @param {string | undefined} zone
 * @returns {HTMLElement}
 */
function finding({ change, baseline_until, last_seen, smallest_step }, zone) {
  if (change !== null) {
    const doubt = percent(change.shift_uncertainty, 1);
    const sizes = [signed(change.shift), doubt, signed(change.stiffness_shift), signed(change.latest_shift)];
    return element(
      'strong',
      '',
      `▲\u00a0${say(`years.${change.kind}`, day(change.detected_at, zone), ...sizes)}`,
    );
  }
  if (Date.now() - Date.parse(last_seen) > STALE_MS) {
    return health(null, say('years.unseen', day(last_seen, zone)));
  }
  return baseline_until === null
    ? health(null, say('years.learning'))
    : health(true, say('years.steady', percent(smallest_step, 1)));
}

/**
 * @param {string} building
 * @param {() => void} reload
 */
function showResetDialog(building, reload) {
  const reason = input({ name: 'reason', required: true, maxlength: 500 });
  const author = authorField();
  async function submit() {
    await send('POST', `buildings/${building}/baseline`, { name: author.name(), reason: reason.value });
    closeDialog();
    reload();
  }
  showFormDialog(
    say('years.reset'),
    [remark(say('years.reset-about'))],
    say('form.save'),
    [field(say('maintenance.reason'), reason), author.row],
    submit,
  );
}

/**
 * @param {BuildingHistory} record
 * @param {string | undefined} zone
 * @param {AbortSignal} signal
 * @param {() => void} reload
 * @returns {HTMLElement}
 */
export function modesPanel(record, zone, signal, reload) {
  const latest = (/** @type {'frequency' | 'damping'} */ kind, /** @type {string} */ name) =>
    record[kind].find((series) => series.name === name)?.mean.at(-1) ?? null;
  const rows = record.modes.map((mode) => [
    mode.name,
    amount(latest('frequency', mode.name), 3, 'Hz'),
    percent(latest('damping', mode.name), 1),
    finding(mode, zone),
  ]);
  const corrected = record.modes.map(({ name, corrected: { epoch_s, values } }) => ({
    label: name,
    times: epoch_s,
    values,
  }));
  return panel(
    'modes',
    say('years.modes'),
    [
      mayActAs('operator') &&
        button('reset', say('years.reset'), () => showResetDialog(record.building, reload)),
    ],
    rows.length === 0
      ? element('p', '', health(null, say(record.notes.length > 0 ? 'years.hidden' : 'years.no-modes')))
      : table(
          'cards labelled',
          sayEach('years.mode', 'years.frequency', 'years.damping', 'years.finding'),
          rows,
        ),
    corrected.some(({ times }) => times.length > 0) && remark(say('years.corrected-about')),
    historyChart(say('years.corrected'), corrected, 100, signal),
    ...record.baseline_resets.map((reset) =>
      remark(say('years.was-reset', day(reset.time, zone), reset.name, reset.reason)),
    ),
  );
}

/**
 * @param {Comparison[]} frequencies
 * @returns {HTMLElement} for an event's page
 */
export function comparisonPanel(frequencies) {
  const rows = frequencies.map((each) => [
    each.mode,
    amount(each.before_hz, 3, 'Hz'),
    amount(each.after_hz, 3, 'Hz'),
    signed(each.shift),
  ]);
  const warming = frequencies[0].temperature_change_c;
  return panel(
    'wide',
    say('years.around'),
    [],
    table('', sayEach('years.mode', 'years.before', 'years.after', 'years.shift'), rows),
    remark(say('years.around-about', warming === null ? DASH : amount(warming, 1, '°C'))),
  );
}
