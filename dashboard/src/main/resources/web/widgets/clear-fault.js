// Clears a fault that would not clear by itself, with a reason.
import { send } from '../api.js';
import { element } from '../dom.js';
import { messageOf, say } from '../language.js';
import { mayActAs, nameOf } from '../state.js';
import { button, field, input } from './controls.js';
import { authorField, closeDialog, showFormDialog } from './form.js';

/** @import {Alert} from '../types.js' */

/** @param {Alert} alert */
function showClearDialog(alert) {
  const author = authorField();
  const reason = input({ name: 'reason', required: true, maxlength: 500, autocomplete: 'off' });
  async function submit() {
    await send('POST', `alerts/${alert.id}/clearance`, { name: author.name(), reason: reason.value.trim() });
    closeDialog();
  }
  showFormDialog(
    say('clear.title', nameOf(alert.building)),
    [
      element('p', '', messageOf(alert)),
      element('p', 'strong', say(alert.check === 'agent-silent' ? 'clear.agent' : 'clear.sensor')),
    ],
    say('clear.do'),
    [author.row, field(say('clear.reason'), reason)],
    submit,
  );
}

/**
 * @param {Alert} alert
 * @returns {HTMLElement | false} nothing for an alert that closes by itself, or for someone who may not
 */
export function clearButton(alert) {
  return (
    alert.clearable === true &&
    mayActAs('operator') &&
    button('clear-fault', say('clear.do'), () => showClearDialog(alert))
  );
}
