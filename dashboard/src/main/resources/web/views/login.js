// Asks for a name and a password.
import { ApiError, describeFailure, send } from '../api.js';
import { element, withAttributes } from '../dom.js';
import { say } from '../language.js';
import { field, input } from '../widgets/controls.js';
import { form } from '../widgets/form.js';

/** @import {View} from '../types.js' */

/**
 * @param {boolean} wasIn true if a login ran out while the screen was in use
 * @param {() => void} enter
 * @returns {View}
 */
export function loginView(wasIn, enter) {
  const name = input({ name: 'name', required: true, autocomplete: 'username', autocapitalize: 'none' });
  const password = input({
    name: 'password',
    required: true,
    type: 'password',
    autocomplete: 'current-password',
  });

  async function submit() {
    try {
      await send('POST', 'login', { name: name.value.trim(), password: password.value });
    } catch (failure) {
      password.select();
      return failure instanceof ApiError && failure.status === 401
        ? say('login.wrong')
        : describeFailure(failure);
    }
    enter();
  }

  return {
    title: say('login.title'),
    element: element(
      'section',
      'panel login',
      element('h1', '', say('login.title')),
      wasIn && withAttributes({ role: 'alert' }, element('p', 'error', say('login.ended'))),
      form(say('login.in'), [field(say('login.name'), name), field(say('login.password'), password)], submit),
    ),
  };
}
