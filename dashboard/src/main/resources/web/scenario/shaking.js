// How far the last shaking could be scaled, and how well the model reproduced it.
import { div, element } from '../dom.js';
import { number, quantity, timeText } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { tagsOf } from '../widgets/badge.js';
import { link } from '../widgets/controls.js';
import { checkInWords } from '../widgets/gauge.js';
import { remark, table } from '../widgets/layout.js';
import { agreementOf, comparisonOf } from './comparison.js';
import { headlines } from './headline.js';

/** @import {Child} from '../dom.js' */
/** @import {LastShaking, Margin, Source} from './types.js' */

/**
 * @param {Source} source
 * @param {string} timezone
 * @returns {Child[]} a link to the event that some figures come from
 */
export function sourceOf(source, timezone) {
  const { event, start } = source;
  return [
    event && link(`#/event/${event}`, start ? timeText(start, timezone) : event),
    ' ',
    ...tagsOf(source),
  ];
}

/**
 * @param {LastShaking} shaking
 * @param {string} timezone
 * @returns {HTMLElement}
 */
export function lastShaking(shaking, timezone) {
  const { absent, measured } = shaking;
  return div(
    element('h3', '', say('scenario.shaking')),
    element(
      'p',
      '',
      ...sourceOf(shaking, timezone),
      shaking.pga_m_s2 !== null && ` ${say('scenario.shaking.pga', quantity(shaking.pga_m_s2, 'm/s2'))}`,
      measured && ` ${say('scenario.shaking.measured', inLowerCase(checkInWords(measured)))}`,
    ),
    ...(absent === null ? answers(shaking) : [element('p', '', term('model.absent', absent))]),
  );
}

/**
 * @param {LastShaking} shaking one that the model could use
 * @returns {Child[]}
 */
function answers({ margins, model }) {
  const rows = margins.map((margin) => [
    term('scenario.properties', margin.properties),
    factorOf(margin),
    `${term('check', margin.name)} (${term('scenario.origin', margin.origin)})`,
    margin.where,
  ]);
  const headings = sayEach(
    'scenario.column.properties',
    'scenario.column.factor',
    'scenario.column.first',
    'scenario.column.where',
  );
  const least = margins.reduce((one, other) => (other.factor < one.factor ? other : one));
  const until = least.at_least
    ? say('scenario.headline.none')
    : say('scenario.headline.first', inLowerCase(term('check', least.name)));
  const compared = model.absent === null;
  return [
    headlines([[say('scenario.headline.factor'), factorOf(least), until]]),
    least.factor < 1 && element('p', 'strong', say('scenario.shaking.spent')),
    compared ? agreementOf(model) : element('p', 'strong', say('model.agreement.unknown')),
    table('cards labelled', headings, rows),
    remark(say('scenario.shaking.corrected')),
    ...(compared ? comparisonOf(model) : []),
  ];
}

/**
 * @param {Margin} margin
 * @returns {string} rounded down
 */
function factorOf({ factor, at_least: atLeast }) {
  return (atLeast ? '>\u00a0' : '') + number(Math.floor(100 * factor) / 100, 2);
}

/**
 * @param {string} phrase
 * @returns {string} fit for the middle of a sentence
 */
function inLowerCase(phrase) {
  return phrase.charAt(0).toLowerCase() + phrase.slice(1);
}
