// What the design earthquake would do to the model, against each limit.
import { div, element } from '../dom.js';
import { number, percent, quantity } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { remark, table } from '../widgets/layout.js';
import { headlines } from './headline.js';

/** @import {Figure, Row, Suite, SuiteResponse} from './types.js' */

/**
 * @param {SuiteResponse} response
 * @param {string[]} properties
 * @returns {HTMLElement}
 */
export function designEarthquake(response, properties) {
  const { suite, base_shears: shears, fixed_base_shear_n: fixed } = response;
  const rows = response.checks.filter((row) => row.governing);
  const reached = rows.filter((row) => row.figures.some(reachesLimit));
  const reachedByAny = rows.filter((row) => row.figures.some((figure) => figure.records_over_limit > 0));
  const reachedBySome = reachedByAny.filter((row) => !reached.includes(row));
  const headings = [
    ...sayEach('scenario.column.check', 'scenario.column.where', 'scenario.column.limit'),
    ...properties.map((set) => term('scenario.properties', set)),
  ];
  const reduction = [
    say('scenario.reduction'),
    '',
    '',
    ...shears.map((each) => (each.reduction === null ? '' : number(each.reduction, 1))),
  ];
  return div(
    element('h3', '', say('scenario.design')),
    !suite.complies && element('p', 'strong', say('scenario.suite.fails')),
    element(
      'p',
      'strong',
      reached.length === 0 ? say('scenario.design.within') : say('scenario.design.reached', namesOf(reached)),
    ),
    reachedBySome.length > 0 && element('p', '', say('scenario.design.some', namesOf(reachedBySome))),
    reachedByAny.some((row) => row.name === 'moat-clearance') &&
      element('p', '', say('scenario.design.impact')),
    headlinesOf(rows[0], properties),
    table('cards labelled', headings, [
      ...rows.map((row) => [
        term('check', row.name),
        row.where,
        limitOf(row),
        ...row.figures.map((figure) => cellOf(figure, row.unit, suite.records.length)),
      ]),
      [say('scenario.base-shear'), '', '', ...shears.map((each) => quantity(each.shear_n, 'N'))],
      ...(fixed === null ? [] : [reduction]),
    ]),
    remark(
      [
        say(suite.uses_mean ? 'scenario.design.mean' : 'scenario.design.worst', suite.records.length),
        say('scenario.design.key'),
        ...(fixed === null ? [] : [say('scenario.design.fixed', quantity(fixed, 'N'))]),
      ].join(' '),
    ),
    remark(describe(suite)),
  );
}

/**
 * @param {Row[]} rows
 * @returns {string}
 */
function namesOf(rows) {
  return rows.map((row) => term('check', row.name).toLowerCase()).join('; ');
}

/**
 * @param {Row} row the first: the isolator displacement, or without isolation the storey drift
 * @param {string[]} properties
 * @returns {HTMLElement}
 */
function headlinesOf({ name, unit, limit, figures }, properties) {
  return headlines(
    figures.map(({ value, ratio }, column) => [
      say(
        'scenario.headline.name',
        term('check', name),
        term('scenario.properties', properties[column]).toLowerCase(),
      ),
      quantity(value, unit),
      say('scenario.headline.share', percent(ratio), quantity(limit, unit)),
    ]),
  );
}

/**
 * @param {Figure} figure
 * @returns {boolean}
 */
function reachesLimit(figure) {
  return figure.ratio !== null && figure.ratio >= 1;
}

/**
 * @param {Row} row
 * @returns {string}
 */
function limitOf({ limit, unit, origin }) {
  return origin === null
    ? say('scenario.no-limit')
    : `${quantity(limit, unit)}, ${term('scenario.origin', origin)}`;
}

/**
 * Without the colours and shapes of a status, since nothing has happened to the building.
 * @param {Figure} figure
 * @param {string} unit
 * @param {number} records
 * @returns {HTMLElement}
 */
function cellOf(figure, unit, records) {
  const { value, ratio, records_over_limit: over } = figure;
  return div(
    element(
      'span',
      reachesLimit(figure) ? 'strong' : '',
      quantity(value, unit),
      ratio !== null && ` (${percent(ratio)})`,
    ),
    over > 0 && element('div', 'quiet', say('scenario.over-limit', over, records)),
  );
}

/**
 * @param {Suite} suite
 * @returns {string}
 */
function describe(suite) {
  const scales = suite.records.map((record) => record.scale);
  return [
    say('scenario.suite.scaled', number(Math.min(...scales), 2), number(Math.max(...scales), 2)),
    say('scenario.suite.range', number(suite.shortest_period_s, 2), number(suite.longest_period_s, 2)),
    ...(suite.extended_from_s === null
      ? []
      : [say('scenario.suite.extended', number(suite.extended_from_s))]),
  ].join(' ');
}
