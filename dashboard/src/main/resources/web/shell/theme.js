// Light or dark: the system's choice, unless the user has made their own.
import { loadPreference, savePreference } from '../preferences.js';

const THEMES = /** @type {const} */ (['system', 'light', 'dark']);
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

let chosen = THEMES.find((each) => each === loadPreference('theme')) ?? 'system';

function apply() {
  const dark = chosen === 'dark' || (chosen === 'system' && systemIsDark.matches);
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  window.dispatchEvent(new Event('themechange'));
}

/** @returns {typeof THEMES[number]} */
export function theme() {
  return chosen;
}

export function nextTheme() {
  chosen = THEMES[(THEMES.indexOf(chosen) + 1) % THEMES.length];
  savePreference('theme', chosen);
  apply();
}

systemIsDark.addEventListener('change', apply);
apply();
