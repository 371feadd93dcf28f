// Every bearing of one layer: on a plan, and in a table in the order of inspection.
import { div, element, update } from '../dom.js';
import { limitText, percent, quantity } from '../format.js';
import { say, sayEach } from '../language.js';
import { bandOf, bearingPlan } from '../plots/bearing-plan.js';
import { dropdown } from '../widgets/controls.js';
import { panel, remark, table } from '../widgets/layout.js';

/** @import {BearingResult, Building, LayerResult} from '../types.js' */

const ROWS_SHOWN = 5;

/** @typedef {typeof DEMANDS[number]} Demand */

const DEMANDS = /** @type {const} */ ([
  { figure: 'displacement_m', key: 'bearings.displacement', unit: 'm', lost: 'at_least', sign: '≥' },
  { figure: 'shear_strain', key: 'bearings.shear-strain', unit: '1', lost: 'at_least', sign: '≥' },
  { figure: 'least_overlap', key: 'bearings.overlap', unit: '1', lost: 'at_least', sign: '≤' },
  { figure: 'least_axial_load_n', key: 'bearings.least-load', unit: 'N', lost: 'loads_at_least', sign: '≤' },
  {
    figure: 'greatest_axial_load_n',
    key: 'bearings.greatest-load',
    unit: 'N',
    lost: 'loads_at_least',
    sign: '≥',
  },
]);

/**
 * @param {BearingResult} bearing
 * @param {Demand} [demand] without one, whichever came nearest its limit
 * @returns {import('../plots/bearing-plan.js').Mark}
 */
function markOf(bearing, demand) {
  return {
    name: bearing.name,
    position: bearing.position_m,
    ratio: demand ? bearing[demand.figure].ratio : bearing.worst_ratio,
    mayBeWorse: demand ? bearing[demand.lost] : bearing.at_least || bearing.loads_at_least,
  };
}

/**
 * @param {BearingResult[]} bearings
 * @param {Demand} demand
 * @returns {string} each limit that some bearing has, with who set it
 */
function limitsOf(bearings, { figure, key, unit }) {
  const limits = bearings
    .map((bearing) => bearing[figure])
    .filter(({ limit }) => limit !== null)
    .map(({ limit, origin }) => limitText(limit, unit, origin));
  return say('bearings.limit', say(key), [...new Set(limits)].join('; ') || say('bearings.no-limit'));
}

/**
 * @param {BearingResult[]} route
 * @param {Demand[]} demands
 * @param {number} count of rows
 * @returns {HTMLElement}
 */
function routeTable(route, demands, count) {
  const rows = route.slice(0, count).map((bearing, place) => {
    const mark = markOf(bearing);
    const { shape, tone } = bandOf(mark);
    return [
      `${place + 1}. ${bearing.name}`,
      element(
        'span',
        `health ${tone}`,
        `${shape}\u00a0${mark.mayBeWorse ? '≥\u00a0' : ''}${percent(mark.ratio)}`,
      ),
      ...demands.map(({ figure, unit, lost, sign }) => {
        const { value } = bearing[figure];
        return (bearing[lost] && value !== null ? `${sign}\u00a0` : '') + quantity(value, unit);
      }),
    ];
  });
  return table(
    'cards labelled',
    sayEach('bearings.bearing', 'bearings.worst', ...demands.map(({ key }) => key)),
    rows,
  );
}

/**
 * @param {LayerResult} layer
 * @param {Building['plan'] | undefined} plan
 * @returns {HTMLElement | false}
 */
export function bearingsPanel({ name, bearings = [] }, plan) {
  if (bearings.every((bearing) => bearing.worst_ratio === null)) {
    return false;
  }
  // Those of which nothing is known come first.
  const rank = (/** @type {BearingResult} */ bearing) => bearing.worst_ratio ?? Number.MAX_VALUE;
  const route = bearings.toSorted((one, other) => rank(other) - rank(one));
  const having = (/** @type {'ratio' | 'value'} */ part) =>
    DEMANDS.filter(({ figure }) => bearings.some((bearing) => bearing[figure][part] !== null));
  const picture = div();
  const choice = dropdown(
    say('bearings.mark-by'),
    [
      ['', say('bearings.worst')],
      ...having('ratio').map(({ figure, key }) => /** @type {[string, string]} */ ([figure, say(key)])),
    ],
    draw,
  );
  function draw() {
    const demand = DEMANDS.find(({ figure }) => figure === choice.value);
    update(
      picture,
      bearingPlan(
        bearings.map((bearing) => markOf(bearing, demand)),
        plan,
      ),
    );
  }
  draw();
  const columns = having('value');
  return panel(
    'wide bearings',
    say('bearings.title', name),
    [choice],
    picture,
    bearings.some((bearing) => !bearing.position_known) && remark(say('bearings.on-grid')),
    bearings.some((bearing) => bearing.at_centre) && remark(say('bearings.at-centre')),
    element('h3', '', say('bearings.route')),
    routeTable(route, columns, ROWS_SHOWN),
    route.length > ROWS_SHOWN &&
      element(
        'details',
        '',
        element('summary', '', say('bearings.all', route.length)),
        routeTable(route, columns, route.length),
      ),
    remark(columns.map((demand) => limitsOf(bearings, demand)).join(' ')),
  );
}
