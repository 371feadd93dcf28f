// Numbers and times as engineers read them.
import { element } from './dom.js';

export const GRAVITY = 9.80665;

/** @type {Record<string, (value: number) => string>} by SI unit */
const SHOWN = {
  m: (value) => `${(value * 1000).toFixed(0)}\u00a0mm`,
  'm/s2': (value) => `${(value / GRAVITY).toFixed(2)}\u00a0g`,
  N: (value) => `${(value / 1000).toFixed(0)}\u00a0kN`,
  1: (value) => `${(value * 100).toFixed(2)}\u00a0%`,
};

/**
 * @param {number | null} value SI
 * @param {string} unit
 * @returns {string}
 */
export function quantity(value, unit) {
  return value === null ? 'unknown' : SHOWN[unit](value);
}

/**
 * Never rounded up to 100 %, so that a check that shows it has reached its limit.
 * @param {number} ratio
 * @returns {string}
 */
export function share(ratio) {
  return `${Math.min(Math.round(ratio * 100), ratio < 1 ? 99 : Infinity)}\u00a0%`;
}

/**
 * @param {string} word as the API spells it: "storey-drift"
 * @returns {string} "Storey drift"
 */
export function words(word) {
  return word[0].toUpperCase() + word.slice(1).replaceAll('-', ' ');
}

/**
 * @param {string} iso
 * @param {string} [timeZone] the browser's unless given
 * @returns {HTMLTimeElement}
 */
export function time(iso, timeZone) {
  const text = new Date(iso).toLocaleString('sv', { timeZone, dateStyle: 'short', timeStyle: 'long' });
  const shown = element('time', '', text);
  shown.dateTime = iso;
  return shown;
}
