// What one isolation layer, and each of its bearings, has been through.
import { element } from '../dom.js';
import { amount, DASH, number, percent, quantity } from '../format.js';
import { say, sayEach } from '../language.js';
import { link } from '../widgets/controls.js';
import { facts, panel, remark, table } from '../widgets/layout.js';
import { day, signed } from './figures.js';

/** @import {LayerLife, Total} from './types.js' */

const EVENTS_SHOWN = 50;

/** @type {Record<Total['name'], (value: number) => string>} */
const SHOWN = {
  travel: (value) => amount(value, 1, 'm'),
  cycles: (value) => number(value, 0),
  energy: (value) => quantity(value, 'J'),
};

/**
 * @param {Total} total
 * @returns {string}
 */
function totalText({ name, value, limit, at_least }) {
  const text = (at_least ? '≥\u00a0' : '') + SHOWN[name](value);
  const shown = limit === null ? text : say('years.of-limit', text, SHOWN[name](limit));
  return limit !== null && value >= limit ? `▲\u00a0${shown}` : shown;
}

/**
 * @param {LayerLife} life
 * @param {string | undefined} zone
 * @returns {HTMLElement | false} nothing until a bearing has moved or been replaced
 */
function bearingLives({ bearings }, zone) {
  if (bearings.every((each) => each.events === 0 && each.since === null)) {
    return false;
  }
  const rows = bearings
    .toSorted(
      (one, other) => Number(other.spent) - Number(one.spent) || other.totals[0].value - one.totals[0].value,
    )
    .map((each) => {
      const bound = each.peak_at_least ? '≥\u00a0' : '';
      return [
        each.name,
        each.since === null ? DASH : day(each.since, zone),
        each.events + (each.estimated_events > 0 ? ` (${each.estimated_events})` : ''),
        bound + quantity(each.peak_displacement_m, 'm'),
        each.peak_shear_strain === null ? DASH : bound + percent(each.peak_shear_strain),
        ...each.totals.map(totalText),
      ];
    });
  const headings = sayEach(
    'years.bearing',
    'years.replaced',
    'years.events',
    'years.peak',
    'years.strain',
    'years.travel',
    'years.cycles',
  );
  return element(
    'div',
    'bearing-lives',
    element('h3', '', say('years.each-bearing')),
    bearings.some((each) => each.estimated_events > 0) && remark(say('years.estimated')),
    bearings.some((each) => each.at_centre) && remark(say('years.at-centre')),
    table('', headings, rows),
  );
}

/**
 * @param {LayerLife} life
 * @param {string | undefined} zone
 * @returns {HTMLElement}
 */
export function lifePanel(life, zone) {
  /** @type {[string, string][]} */
  const totals = life.totals.map((total) => [say(`years.${total.name}`), totalText(total)]);
  const rows = life.events
    .toReversed()
    .slice(0, EVENTS_SHOWN)
    .map((event) => [
      link(`#/event/${event.event}`, day(event.start, zone)),
      quantity(event.peak_displacement_m, 'm'),
      signed(event.stiffness_ratio === null ? null : event.stiffness_ratio - 1),
      `${percent(event.effective_damping)} / ${percent(event.specified_damping)}`,
      amount(event.travel_m, 1, 'm'),
      quantity(event.residual_offset_m, 'm'),
    ]);
  const headings = sayEach(
    'column.event',
    'years.peak',
    'years.stiffness',
    'years.dampings',
    'years.travel',
    'years.residual',
  );
  const forecast =
    life.leaves_tolerance === null
      ? remark(say('years.no-forecast'))
      : element(
          'p',
          '',
          say(
            'years.forecast',
            signed(life.stiffness_per_year),
            percent(life.stiffness_tolerance),
            life.leaves_tolerance.slice(0, 4),
          ),
        );
  return panel(
    'life',
    say('years.life', life.name),
    [],
    facts(totals),
    life.since !== null && remark(say('years.renewed', day(life.since, zone))),
    forecast,
    table('cards labelled', headings, rows),
    bearingLives(life, zone),
  );
}
