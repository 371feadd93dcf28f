// Acknowledges an alert, and with it the others of the same earthquake.
import { alertStore } from '../alert-store.js';
import { send } from '../api.js';
import { div, element } from '../dom.js';
import { time } from '../format.js';
import { messageOf, say } from '../language.js';
import { mayActAs, nameOf, zoneOf } from '../state.js';
import { alertBadge } from './badge.js';
import { button, field, input } from './controls.js';
import { authorField, closeDialog, showFormDialog } from './form.js';
import { checkInWords } from './gauge.js';

/** @import {Alert} from '../types.js' */

/**
 * @param {Alert} alert
 * @param {() => void} redraw
 */
function showAcknowledgeDialog(alert, redraw) {
  // Only those that were shown: an alert that is raised meanwhile stays unacknowledged.
  const alerts = alertStore.withOthersOfEvent(alert);
  const author = authorField();
  const note = input({ name: 'note', maxlength: 500, autocomplete: 'off' });

  async function submit() {
    for (const each of alerts) {
      const content = { name: author.name(), note: note.value.trim() };
      alertStore.add(await send('POST', `alerts/${each.id}/acknowledgement`, content));
    }
    closeDialog();
    redraw();
  }

  const items = alerts.map((each) => {
    const finding = (each.id !== alert.id && checkInWords(each.peak)) || messageOf(each);
    return element('li', '', alertBadge(each), ' ', finding);
  });
  showFormDialog(
    say('acknowledge.title', nameOf(alert.building)),
    [element('ul', 'bare', ...items), element('p', 'quiet', say('acknowledge.meaning'))],
    say('acknowledge.do'),
    [author.row, field(say('acknowledge.note'), note)],
    submit,
  );
}

/**
 * @param {Alert} alert
 * @param {() => void} redraw
 * @returns {HTMLElement | false} nothing for someone who may not
 */
export function acknowledgeButton(alert, redraw) {
  return (
    mayActAs('operator') &&
    button('acknowledge', say('acknowledge.do'), () => showAcknowledgeDialog(alert, redraw))
  );
}

/**
 * @param {Alert} alert
 * @param {() => void} redraw
 * @returns {HTMLElement | string} who acknowledged it, or the means to
 */
export function acknowledgementCell(alert, redraw) {
  const given = alertStore.acknowledgementOf(alert);
  if (given === undefined) {
    const over = alert.kind !== 'structural' && alert.state === 'closed';
    return over ? '' : acknowledgeButton(alert, redraw) || say('acknowledge.nobody');
  }
  return element(
    'div',
    'acknowledged',
    div(element('strong', '', `✓ ${given.name}`), given.note && `: ${given.note}`),
    element('div', 'quiet', time(given.time, zoneOf(alert.building))),
  );
}
