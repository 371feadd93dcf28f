// A form that sends once at a time and says why it failed, and the dialog that may hold one.
import { describeFailure } from '../api.js';
import { element, update, withAttributes } from '../dom.js';
import { say } from '../language.js';
import { loadPreference, savePreference } from '../preferences.js';
import { state } from '../state.js';
import { button, field, input } from './controls.js';

/** @import {Child} from '../dom.js' */

/**
 * @param {string} label of its button
 * @param {Child[]} fields
 * @param {() => Promise<string | void>} submit may return a complaint about what was typed
 * @param {...HTMLElement} otherButtons
 * @returns {HTMLFormElement}
 */
export function form(label, fields, submit, ...otherButtons) {
  const complaint = withAttributes({ role: 'alert' }, element('p', 'error'));
  const go = element('button', 'primary', label);
  const made = element('form', '', ...fields, element('div', 'buttons', go, ...otherButtons), complaint);
  made.onsubmit = async (event) => {
    event.preventDefault();
    if (go.ariaDisabled === 'true') {
      return;
    }
    // A button that is truly disabled loses the focus.
    go.ariaDisabled = 'true';
    update(go, say('form.busy'));
    update(complaint);
    update(complaint, (await submit().catch(describeFailure)) ?? null);
    go.ariaDisabled = null;
    update(go, label);
  };
  return made;
}

/**
 * A server without users does not know who is asking, so the form must.
 * @returns {{row: HTMLElement | null, name: () => string | undefined}}
 */
export function authorField() {
  if (state.me?.name) {
    return { row: null, name: () => undefined };
  }
  const box = input({
    name: 'name',
    required: true,
    maxlength: 64,
    autocomplete: 'name',
    value: loadPreference('name') ?? '',
  });
  box.onchange = () => savePreference('name', box.value);
  return { row: field(say('form.name'), box), name: () => box.value.trim() };
}

/**
 * It stands outside the view, so that what was typed outlives a lost connection.
 * @param {string} title
 * @param {...Child} content
 */
export function showDialog(title, ...content) {
  closeDialog();
  const dialog = withAttributes(
    { 'aria-label': title },
    element('dialog', '', element('h2', '', title), ...content),
  );
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
}

/**
 * @param {string} title
 * @param {Child[]} introduction
 * @param {string} label of the button that submits
 * @param {Child[]} fields
 * @param {() => Promise<string | void>} submit
 */
export function showFormDialog(title, introduction, label, fields, submit) {
  showDialog(
    title,
    ...introduction,
    form(label, fields, submit, button('cancel', say('form.cancel'), closeDialog)),
  );
}

export function closeDialog() {
  document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
}
