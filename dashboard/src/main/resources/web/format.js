// Numbers and times as engineers read them, in the page's language.
import { element, withAttributes } from './dom.js';
import { language, say, term } from './language.js';

/** @import {Check, Origin, Series} from './types.js' */

export const GRAVITY = 9.80665;

/** What stands for a value that is not known. */
export const DASH = '–';

/** @type {Record<string, [factor: number, decimals: number, shown: string]>} by SI unit */
const SHOWN = {
  m: [1000, 0, 'mm'],
  'm/s': [100, 1, 'cm/s'],
  'm/s2': [1 / GRAVITY, 2, 'g'],
  N: [0.001, 0, 'kN'],
  J: [0.001, 0, 'kJ'],
  B: [1e-6, 1, 'MB'],
  rad: [1000, 1, 'mrad'],
  s: [1, 1, 's'],
  1: [100, 2, '%'],
};

/**
 * @param {number} value
 * @param {number} [decimals] as few as it needs, unless given
 * @returns {string}
 */
export function number(value, decimals) {
  const digits = decimals === undefined ? String(Number(value.toPrecision(4))) : value.toFixed(decimals);
  const signed = digits.replace(/^-/, Number(digits) === 0 ? '' : '−');
  return language() === 'ru' ? signed.replace('.', ',') : signed;
}

/**
 * @param {number | null} value
 * @param {number} decimals
 * @param {string} unit as English spells it
 * @returns {string}
 */
export function amount(value, decimals, unit) {
  return value === null ? DASH : `${number(value, decimals)}\u00a0${term('unit', unit)}`;
}

/**
 * @param {number | null} value SI
 * @param {string} unit
 * @returns {string}
 */
export function quantity(value, unit) {
  const [factor, decimals, shown] = SHOWN[unit] ?? [1, 2, unit];
  const scaled = value === null ? null : value * factor;
  return amount(scaled, Math.abs(scaled ?? 0) >= 10 ? Math.min(decimals, 1) : decimals, shown);
}

/**
 * Never rounded up to 100 %, so that a check that shows it has reached its limit, and a station that shows it lost nothing.
 * @param {number | null} ratio
 * @param {number} [decimals]
 * @returns {string}
 */
export function percent(ratio, decimals = 0) {
  if (ratio === null) {
    return DASH;
  }
  return amount(Math.min(ratio * 100, ratio < 1 ? 100 - 10 ** -decimals : Infinity), decimals, '%');
}

/**
 * @param {Check} check
 * @returns {string} its peak, marked if the true one may be higher
 */
export function peakOf(check) {
  return (check.at_least && check.value !== null ? '≥\u00a0' : '') + quantity(check.value, check.unit);
}

/**
 * @param {number | null} limit SI
 * @param {string} unit
 * @param {Origin | null | undefined} origin
 * @returns {string} with who set it, if that is known
 */
export function limitText(limit, unit, origin) {
  return quantity(limit, unit) + (origin ? ` (${term('origin', origin)})` : '');
}

/**
 * @param {Check} check
 * @returns {string} its layer, level or storeys, and the bearing if it names one
 */
export function placeOf({ where, bearing, at_centre: atCentre }) {
  if (atCentre) {
    return say('checks.at-centre', where);
  }
  return bearing === undefined ? where : say('checks.at-bearing', where, bearing);
}

/** @type {Map<string | undefined, Intl.DateTimeFormat>} kept, as they are slow to make */
const formatters = new Map();

/**
 * @param {number} instant in ms since 1970
 * @param {string} [timeZone] the browser's unless given
 * @returns {{date: string, clock: string, zone: string}}
 */
export function localTime(instant, timeZone) {
  const formatter = formatters.get(timeZone) ?? formatterOf(timeZone);
  formatters.set(timeZone, formatter);
  const { year, month, day, hour, minute, second, timeZoneName } = Object.fromEntries(
    formatter.formatToParts(instant).map(({ type, value }) => [type, value]),
  );
  return {
    date: language() === 'ru' ? `${day}.${month}.${year}` : `${year}-${month}-${day}`,
    clock: `${hour}:${minute}:${second}`,
    zone: timeZoneName.replace('GMT', 'UTC').replace(/\+0$/, ''),
  };
}

/**
 * @param {string | undefined} timeZone
 * @returns {Intl.DateTimeFormat} in UTC if this browser does not know the zone; a time always names the one used
 */
function formatterOf(timeZone) {
  const two = '2-digit';
  try {
    return new Intl.DateTimeFormat('en-GB', {
      timeZone,
      year: 'numeric',
      month: two,
      day: two,
      hour: two,
      minute: two,
      second: two,
      hourCycle: 'h23',
      timeZoneName: 'shortOffset',
    });
  } catch (unknown) {
    if (timeZone === 'UTC') {
      throw unknown;
    }
    return formatterOf('UTC');
  }
}

/**
 * @param {string | number} instant ISO 8601, or ms since 1970
 * @param {string} [timeZone] the browser's unless given
 * @returns {string}
 */
export function timeText(instant, timeZone) {
  const { date, clock, zone } = localTime(new Date(instant).getTime(), timeZone);
  return `${date} ${clock}\u00a0${zone}`;
}

/**
 * @param {string} iso
 * @param {string} [timeZone] the browser's unless given
 * @returns {HTMLTimeElement}
 */
export function time(iso, timeZone) {
  return withAttributes({ datetime: iso }, element('time', '', timeText(iso, timeZone)));
}

/**
 * @param {Series} values
 * @returns {number}
 */
export function largest(values) {
  return values.reduce((/** @type {number} */ most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
}

/**
 * @param {Series} accelerations in m/s²
 * @returns {Series}
 */
export function inG(accelerations) {
  return accelerations.map((value) => (value === null ? null : value / GRAVITY));
}
