// The peaks of the latest event: the live ones at first, then the assessment with its reasons.
import { element } from '../dom.js';
import { time } from '../format.js';
import { badge } from './badge.js';
import { gauges } from './gauge.js';

/** @import {Assessment, Reading} from '../types.js' */

/**
 * @param {string[]} sentences
 * @param {string} className
 * @returns {HTMLElement}
 */
function list(sentences, className) {
  return element('ul', className, ...sentences.map((sentence) => element('li', '', sentence)));
}

/**
 * @param {Reading | undefined} reading the event's latest
 * @param {Assessment | null} assessment if it covers the whole event
 * @param {string} timeZone
 * @returns {HTMLElement}
 */
export function peaks(reading, assessment, timeZone) {
  if (!reading?.event) {
    return element(
      'div',
      '',
      element('h2', '', 'Latest event'),
      element('p', 'quiet', 'No earthquake has been recorded.'),
    );
  }
  const start = time(reading.event.start, timeZone);
  if (assessment === null) {
    return element(
      'div',
      '',
      element('h2', '', 'Live peaks since ', start, ', provisional'),
      gauges(reading.checks),
    );
  }
  return element(
    'div',
    'assessment',
    element('h2', '', 'Assessment of the latest event, ', start, ' ', badge(assessment.verdict)),
    gauges(assessment.checks.length > 0 ? assessment.checks : reading.checks),
    list(assessment.reasons, ''),
    assessment.not_monitored.length > 0 && element('p', 'quiet', 'Not monitored:'),
    list(assessment.not_monitored, 'quiet'),
    element('p', 'quiet', 'A verdict is a priority for inspection, not a permit to occupy.'),
  );
}
