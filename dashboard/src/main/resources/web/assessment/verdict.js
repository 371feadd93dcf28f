// The top of an assessment: the verdict, what to do, and why.
import { div, element } from '../dom.js';
import { limitText, peakOf, percent, placeOf } from '../format.js';
import { keepUnitsAttached, narrativeOf, say, sayEach, term } from '../language.js';
import { badge, markOf, STATUS_STYLES, toneOf } from '../widgets/badge.js';
import { gauges } from '../widgets/gauge.js';
import { bullets, panel, remark, table } from '../widgets/layout.js';
import { faultsInWords } from '../widgets/summary.js';

/** @import {Assessment, Check} from '../types.js' */

/**
 * @param {Assessment} assessment
 * @param {'real' | 'drill' | 'upload'} origin only a real event calls for something to be done
 * @param {HTMLElement} files
 * @returns {HTMLElement}
 */
export function verdictPanel(assessment, origin, files) {
  const { verdict, checks } = assessment;
  const { reasons, assumption } = narrativeOf(assessment);
  const steps = [say(`next.${verdict}.1`), say(`next.${verdict}.2`), say('next.report-damage')];
  return element(
    'section',
    `panel wide verdict ${STATUS_STYLES[verdict].tone}`,
    element('div', 'lead', badge(verdict, origin === 'drill'), element('p', '', say(`verdict.${verdict}`))),
    assumption !== undefined && element('p', 'strong assumption', keepUnitsAttached(assumption)),
    element(
      'div',
      'pictures',
      origin === 'real' && div(element('h2', '', say('verdict.next')), bullets(steps)),
      div(element('h2', '', say('verdict.why')), bullets(reasons.filter((reason) => reason !== assumption))),
    ),
    gauges(checks),
    remark(say('verdict.not-a-permit')),
    files,
  );
}

/**
 * @param {Check[]} checks
 * @returns {HTMLElement}
 */
export function checksPanel(checks) {
  const rows = checks.map((check) => [
    term('check', check.name),
    placeOf(check),
    peakOf(check),
    limitText(check.limit, check.unit, check.origin),
    element(
      'span',
      check.level === 'none' ? '' : `health ${toneOf(check.level)}`,
      markOf(check.level) + percent(check.ratio),
    ),
  ]);
  const headings = sayEach('checks.check', 'checks.where', 'checks.peak', 'checks.limit', 'checks.share');
  return panel(
    'wide',
    say('checks.title'),
    [],
    table('cards labelled checks', headings, rows),
    remark(say('checks.key')),
  );
}

/**
 * @param {Assessment} assessment
 * @returns {HTMLElement}
 */
export function qualityPanel(assessment) {
  const { not_monitored: unseen, processing } = narrativeOf(assessment);
  const faults = assessment.sensor_faults;
  return panel(
    'wide',
    say('quality.title'),
    [],
    assessment.levels.length > 0 &&
      element(
        'p',
        '',
        faults.length === 0 ? say('quality.no-faults') : `✕ ${say('summary.faults', faultsInWords(faults))}`,
      ),
    unseen.length > 0 && element('h3', '', say('quality.not-monitored')),
    bullets(unseen),
    processing.length > 0 &&
      element('details', '', element('summary', '', say('quality.method')), bullets(processing)),
  );
}
