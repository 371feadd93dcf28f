// A status in words, shape and colour, so that none of the three has to carry it alone.
import { element } from '../dom.js';

/** @import {Level, Status} from '../types.js' */

/** @type {Record<Status | 'offline', {label: string, shape: string, tone: string, sentence: string}>} */
export const LOOKS = {
  alarm: { label: 'Alarm', shape: '■', tone: 'danger', sentence: 'A design limit has been reached.' },
  urgent: {
    label: 'Inspect urgently',
    shape: '■',
    tone: 'danger',
    sentence: 'An earthquake took it past a safety limit. Inspect it first.',
  },
  warning: {
    label: 'Warning',
    shape: '▲',
    tone: 'caution',
    sentence: 'It has come close to a design limit.',
  },
  inspect: {
    label: 'Inspect',
    shape: '▲',
    tone: 'caution',
    sentence: 'An earthquake gave cause for an inspection.',
  },
  'no-data': {
    label: 'No data',
    shape: '✕',
    tone: 'absent',
    sentence: 'The station is silent. Nothing is being checked.',
  },
  unknown: {
    label: 'Unknown',
    shape: '?',
    tone: 'absent',
    sentence: 'Data of an earthquake is missing, so its true peaks may be higher.',
  },
  watch: { label: 'Watch', shape: '◆', tone: 'notice', sentence: 'Strong shaking, so far within limits.' },
  shaking: {
    label: 'Shaking',
    shape: '≈',
    tone: 'active',
    sentence: 'Shaking now, so far well within limits.',
  },
  assessing: { label: 'Assessing', shape: '…', tone: 'active', sentence: 'The shaking is being assessed.' },
  'sensor-fault': {
    label: 'Sensor fault',
    shape: '✕',
    tone: 'absent',
    sentence: 'Some sensors are not working.',
  },
  ok: {
    label: 'Within limits',
    shape: '●',
    tone: 'fine',
    sentence: 'At rest, and no recorded earthquake calls for an inspection.',
  },
  offline: { label: 'Not known', shape: '?', tone: 'absent', sentence: 'This page has lost the server.' },
};

/**
 * @param {Status | 'offline'} status
 * @returns {HTMLElement}
 */
export function badge(status) {
  const { label, shape, tone } = LOOKS[status];
  return element('span', `badge ${tone}`, `${shape} ${label}`);
}

/**
 * @param {Level} level
 * @returns {string} a CSS class
 */
export function toneOf(level) {
  return level === 'none' ? 'plain' : LOOKS[level].tone;
}

/** @returns {HTMLElement} */
export function lateTag() {
  return element('span', 'tag', 'Data came late');
}

/** @returns {HTMLElement} */
export function simulatedTag() {
  return element('span', 'tag', 'Simulated data');
}
