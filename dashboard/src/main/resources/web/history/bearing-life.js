// What one isolation layer has been through.
import { element } from '../dom.js';
import { amount, number, percent, quantity } from '../format.js';
import { say, sayEach } from '../language.js';
import { link } from '../widgets/controls.js';
import { facts, panel, remark, table } from '../widgets/layout.js';
import { day, signed } from './figures.js';

/** @import {LayerLife} from './types.js' */

const EVENTS_SHOWN = 50;

/** @type {Record<LayerLife['totals'][number]['name'], (value: number) => string>} */
const SHOWN = {
  travel: (value) => amount(value, 1, 'm'),
  cycles: (value) => number(value, 0),
  energy: (value) => quantity(value, 'J'),
};

/**
 * @param {LayerLife} life
 * @param {string | undefined} zone
 * @returns {HTMLElement}
 */
export function lifePanel(life, zone) {
  const totals = life.totals.map(({ name, value, limit, at_least }) => {
    const text = (at_least ? '≥\u00a0' : '') + SHOWN[name](value);
    const shown = limit === null ? text : say('years.of-limit', text, SHOWN[name](limit));
    return /** @type {[string, string]} */ ([
      say(`years.${name}`),
      limit !== null && value >= limit ? `▲\u00a0${shown}` : shown,
    ]);
  });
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
    forecast,
    table('cards labelled', headings, rows),
  );
}
