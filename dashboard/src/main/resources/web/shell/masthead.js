// The menu, and the switches for sound, language, theme and login.
import { describeFailure, send } from '../api.js';
import { byId, element, withAttributes } from '../dom.js';
import { language, say, switchLanguage } from '../language.js';
import { currentRoute } from '../routes.js';
import { clearState, mayActAs, state } from '../state.js';
import { button, link } from '../widgets/controls.js';
import { closeDialog, showDialog } from '../widgets/form.js';
import { siren } from './siren.js';
import { nextTheme, theme } from './theme.js';

/** @import {ShellActions} from './shell.js' */

const SECTIONS = /** @type {const} */ ([
  '',
  'inspection',
  'earthquakes',
  'events',
  'alerts',
  'stations',
  'delivery',
  'audit',
]);

/** On a phone the menu is folded away until it is asked for. */
let unfolded = false;
window.addEventListener('hashchange', () => (unfolded = false));

/** @returns {HTMLElement} */
function menu() {
  const { section } = currentRoute();
  const links = SECTIONS.filter((each) => each !== 'audit' || mayActAs('admin'))
    .filter((each) => each !== 'delivery' || state.me?.buildings === null)
    .map((each) =>
      withAttributes(
        { 'aria-current': each === section && 'page' },
        link(`#/${each}`, say(`menu.${each || 'fleet'}`)),
      ),
    );
  return withAttributes({ 'aria-label': say('menu.label') }, element('nav', '', ...links));
}

/** @returns {HTMLElement} */
function soundSwitch() {
  const mode = siren.playing === null ? (siren.armed ? 'armed' : 'off') : 'sounding';
  const label = `${mode === 'off' ? '✕' : '♪'} ${say(`sound.${mode}`)}`;
  return withAttributes(
    { id: 'sound', 'data-mode': mode },
    button('sound', label, () => (mode === 'off' ? siren.arm() : siren.disarm())),
  );
}

/** @param {ShellActions} actions */
async function logOut(actions) {
  try {
    await send('POST', 'logout');
    clearState();
    state.lastMessageAt = 0;
    actions.restart();
  } catch (failure) {
    showDialog(
      say('login.out'),
      element('p', 'error', describeFailure(failure)),
      button('close', say('form.close'), closeDialog),
    );
  }
}

/**
 * @param {ShellActions} actions
 * @returns {(HTMLElement | false)[]}
 */
export function masthead(actions) {
  const { me } = state;
  const other = language() === 'ru' ? { lang: 'en', name: 'English' } : { lang: 'ru', name: 'Русский' };
  const switches = element(
    'div',
    'switches',

    withAttributes(
      { id: 'language', lang: other.lang },
      button('language', other.name, () => {
        switchLanguage();
        actions.redraw();
        actions.restart();
      }),
    ),
    withAttributes(
      { id: 'theme', 'aria-label': say('theme.label', say(`theme.${theme()}`)) },
      button('theme', `◐ ${say(`theme.${theme()}`)}`, () => {
        nextTheme();
        actions.redraw();
      }),
    ),
    me?.name &&
      withAttributes(
        { id: 'logout', title: `${me.name}, ${say(`role.${me.role}`)}` },
        button('logout', say('login.out-as', me.name), () => logOut(actions)),
      ),
  );
  return [
    withAttributes(
      { class: 'skip' },
      button('skip', say('menu.skip'), () => byId('view').focus()),
    ),
    withAttributes({ class: 'brand' }, link('#/', 'isowatch')),
    me !== null &&
      withAttributes(
        { id: 'fold', 'aria-expanded': String(unfolded) },
        button('fold', say('menu.open'), () => {
          unfolded = !unfolded;
          actions.redraw();
        }),
      ),
    me !== null && menu(),
    (me !== null || siren.armed) && soundSwitch(),
    switches,
  ];
}
