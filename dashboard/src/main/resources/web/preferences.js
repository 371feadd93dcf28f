// What this browser remembers between visits.

/** The number is the version of the stored values' format. */
const PREFIX = 'isowatch.1.';

/** @typedef {'language' | 'theme' | 'name' | 'sound'} Preference */

/**
 * @param {Preference} name
 * @returns {string | null}
 */
export function loadPreference(name) {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

/**
 * @param {Preference} name
 * @param {string} value
 */
export function savePreference(name, value) {
  try {
    localStorage.setItem(PREFIX + name, value);
  } catch (refused) {
    console.info('The choice holds for this visit only', refused);
  }
}
