// The language of the page, and its sentences.
import { loadPreference, savePreference } from './preferences.js';
import { english } from './sentences/en.js';
import { russian } from './sentences/ru.js';

/** @import {Alert, Assessment, Narrative} from './types.js' */

/** @typedef {keyof typeof english} Key */

/** Someone whose browser is in Kyrgyz is more likely to read Russian than English. */
let inRussian = /^(ru|ky)\b/.test(loadPreference('language') ?? navigator.language);

/** @returns {'en' | 'ru'} */
export function language() {
  return inRussian ? 'ru' : 'en';
}

export function switchLanguage() {
  inRussian = !inRussian;
  savePreference('language', language());
}

/**
 * @param {Key} key
 * @param {...(string | number)} values for {0}, {1} and so on
 * @returns {string}
 */
export function say(key, ...values) {
  return (inRussian ? russian : english)[key].replace(/\{(\d)\}/g, (_, place) => String(values[place]));
}

/**
 * @param {...Key} keys
 * @returns {string[]}
 */
export function sayEach(...keys) {
  return keys.map((key) => say(key));
}

/**
 * A word of the API. One that a newer server brings is shown as it came.
 * @param {string} group
 * @param {string} word
 * @returns {string}
 */
export function term(group, word) {
  const key = `${group}.${word}`;
  return key in english ? say(/** @type {Key} */ (key)) : word;
}

/**
 * @param {Alert} alert
 * @returns {string}
 */
export function messageOf(alert) {
  return keepUnitsAttached(alert.translations?.[language()] ?? alert.message);
}

/**
 * @param {string} sentence
 * @returns {string} in which no line breaks between a figure and its unit
 */
export function keepUnitsAttached(sentence) {
  return sentence.replace(/(\d) (?=(%|mm|мм|g|kN|кН)(?!\p{L}))/gu, '$1\u00a0');
}

/**
 * @param {Assessment} assessment
 * @returns {Narrative}
 */
export function narrativeOf(assessment) {
  return assessment.translations?.[language()] ?? assessment;
}
