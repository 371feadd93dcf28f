// The menu, and the switches for sound, language, theme and login.
import { explain, send } from '../api.js';
import { element, having, part } from '../dom.js';
import { language, say, switchLanguage } from '../language.js';
import { currentRoute } from '../routes.js';
import { forgetAll, mayActAs, state } from '../state.js';
import { button, link } from '../widgets/controls.js';
import { closeDialog, showDialog } from '../widgets/form.js';
import { siren } from './siren.js';
import { nextTheme, theme } from './theme.js';

/** @import {Page} from './shell.js' */

const SECTIONS = /** @type {const} */ ([
  '',
  'inspection',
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
      having(
        { 'aria-current': each === section && 'page' },
        link(`#/${each}`, say(`menu.${each || 'fleet'}`)),
      ),
    );
  return having({ 'aria-label': say('menu.label') }, element('nav', '', ...links));
}

/** @returns {HTMLElement} */
function soundSwitch() {
  const mode = siren.playing === null ? (siren.armed ? 'armed' : 'off') : 'sounding';
  const label = `${mode === 'off' ? '✕' : '♪'} ${say(`sound.${mode}`)}`;
  return having(
    { id: 'sound', 'data-mode': mode },
    button('sound', label, () => (mode === 'off' ? siren.arm() : siren.disarm())),
  );
}

/** @param {Page} page */
async function logOut(page) {
  try {
    await send('POST', 'logout');
    forgetAll();
    state.heardAt = 0;
    page.restart();
  } catch (failure) {
    showDialog(
      say('login.out'),
      element('p', 'error', explain(failure)),
      button('close', say('form.close'), closeDialog),
    );
  }
}

/**
 * @param {Page} page
 * @returns {(HTMLElement | false)[]}
 */
export function masthead(page) {
  const { me } = state;
  const other = language() === 'ru' ? { lang: 'en', name: 'English' } : { lang: 'ru', name: 'Русский' };
  const switches = element(
    'div',
    'switches',

    having(
      { id: 'language', lang: other.lang },
      button('language', other.name, () => {
        switchLanguage();
        page.redraw();
        page.restart();
      }),
    ),
    having(
      { id: 'theme', 'aria-label': say('theme.label', say(`theme.${theme()}`)) },
      button('theme', `◐ ${say(`theme.${theme()}`)}`, () => {
        nextTheme();
        page.redraw();
      }),
    ),
    me?.name &&
      having(
        { id: 'logout', title: `${me.name}, ${say(`role.${me.role}`)}` },
        button('logout', say('login.out-as', me.name), () => logOut(page)),
      ),
  );
  return [
    having(
      { class: 'skip' },
      button('skip', say('menu.skip'), () => part('view').focus()),
    ),
    having({ class: 'brand' }, link('#/', 'isowatch')),
    me !== null &&
      having(
        { id: 'fold', 'aria-expanded': String(unfolded) },
        button('fold', say('menu.open'), () => {
          unfolded = !unfolded;
          page.redraw();
        }),
      ),
    me !== null && menu(),
    (me !== null || siren.armed) && soundSwitch(),
    switches,
  ];
}
