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
  const reachedBySome = rows.filter(
    (row) => !reached.includes(row) && row.figures.some((figure) => figure.records_over_limit > 0),
  );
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
    nearestLimits(rows, properties),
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
 * @param {Row[]} rows
 * @param {string[]} properties
 * @returns {HTMLElement} for each set of properties, the peak that comes nearest to its limit
 */
function nearestLimits(rows, properties) {
  return headlines(
    properties.map((set, column) => {
      const ratioOf = (/** @type {Row} */ row) => row.figures[column].ratio ?? -1;
      const row = rows.reduce((one, other) => (ratioOf(other) > ratioOf(one) ? other : one));
      const { value, ratio } = row.figures[column];
      return [
        `${term('scenario.properties', set)}: ${namesOf([row])}`,
        quantity(value, row.unit),
        say('scenario.headline.share', percent(ratio), quantity(row.limit, row.unit)),
      ];
    }),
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
  return element(
    'span',
    reachesLimit(figure) ? 'strong' : '',
    quantity(figure.value, unit),
    figure.ratio !== null && ` (${percent(figure.ratio)})`,
    figure.records_over_limit > 0 && div(say('scenario.over-limit', figure.records_over_limit, records)),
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
