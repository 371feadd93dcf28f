// The peaks of the latest event: the live ones at first, then the assessment with its reasons.
import { div, element } from '../dom.js';
import { timeText } from '../format.js';
import { narrativeOf, say } from '../language.js';
import { badge } from './badge.js';
import { link } from './controls.js';
import { checkInWords, gauges } from './gauge.js';
import { bullets, remark } from './layout.js';

/** @import {Assessment, Building, Check, EventSummary, Reading} from '../types.js' */

/**
 * Their alerts have gone out, so the page must say why its gauges no longer show them.
 * @param {Check[]} warnings
 * @returns {HTMLElement | false}
 */
function withdrawals(warnings) {
  return (
    warnings.length > 0 &&
    element(
      'div',
      'withdrawn',
      element('p', '', say('peaks.withdrawn')),
      bullets(warnings.map((warning) => `${checkInWords(warning)} (${warning.where})`)),
    )
  );
}

/**
 * @param {Building} building
 * @param {Reading | undefined} reading the event's latest
 * @param {{event: EventSummary, assessment: Assessment} | null} assessed if it covers the whole event
 * @returns {HTMLElement}
 */
export function peaks({ limits, timezone }, reading, assessed) {
  if (assessed !== null) {
    const { event, assessment } = assessed;
    const head = element(
      'header',
      'heading',
      element(
        'h2',
        '',
        say('peaks.assessed', timeText(event.start, timezone)),
        ' ',
        badge(assessment.verdict, event.drill),
      ),
      link(`#/event/${event.id}`, say('peaks.open')),
    );
    return element(
      'div',
      'assessment',
      head,
      gauges(assessment.checks.length > 0 ? assessment.checks : (reading?.checks ?? [])),
      bullets(narrativeOf(assessment).reasons),
      remark(say('verdict.not-a-permit'), assessment.not_monitored.length > 0 && ` ${say('peaks.not-all')}`),
    );
  }
  if (reading?.event) {
    return div(
      element('h2', '', say('peaks.live', timeText(reading.event.start, timezone))),
      gauges(reading.checks),
      withdrawals(reading.withdrawn ?? []),
    );
  }
  return div(element('h2', '', say('peaks.limits')), gauges(limits));
}
