// Peaks over the height of the building.
import { div, drawing, element, svg } from '../dom.js';
import { peakOf, quantity } from '../format.js';
import { say } from '../language.js';
import { markOf, toneOf } from '../widgets/badge.js';
import { remark } from '../widgets/layout.js';
import { depthsOf, levelLabel } from './heights.js';

/** @import {Assessment, Check, Reading, Storey} from '../types.js' */

const LEFT = 74;
const WIDTH = 88;

/**
 * A peak at a level, or over the storeys from one level up to another.
 * @typedef {{level: string, from?: string, value: number | null, check?: Check}} Peak
 */

/**
 * @param {'acceleration' | 'drift' | 'shear'} name
 * @param {string} unit
 * @param {Storey[]} levels from the bottom
 * @param {Peak[]} peaks
 * @returns {HTMLElement | false}
 */
function profile(name, unit, levels, peaks) {
  if (peaks.length === 0) {
    return false;
  }
  const depths = depthsOf(levels, 200, () => 20);
  const depthOf = (/** @type {string} */ level) => depths.get(level) ?? 0;
  const most = Math.max(1e-9, ...peaks.flatMap((peak) => [peak.value ?? 0, peak.check?.limit ?? 0]));
  const xOf = (/** @type {number | null} */ value) => LEFT + (WIDTH * (value ?? 0)) / most;
  const texts = peaks.map(({ value, check }) =>
    check ? markOf(check.level) + peakOf(check) : quantity(value, unit),
  );
  const shapes = peaks.flatMap(({ level, from, value, check }, index) => {
    const [top, bottom] =
      from === undefined ? [depthOf(level) - 5, depthOf(level) + 5] : [depthOf(level) + 2, depthOf(from) - 2];
    return [
      svg('rect', {
        class: `peak ${check && check.level !== 'none' ? toneOf(check.level) : 'active'}`,
        x: LEFT,
        y: top,
        width: xOf(value) - LEFT,
        height: bottom - top,
      }),
      check && svg('path', { class: 'bound', d: `M${xOf(check.limit)} ${top - 2}V${bottom + 2}` }),
      svg('text', { class: 'name', x: LEFT + WIDTH + 8, y: (top + bottom) / 2 + 4 }, texts[index]),
    ];
  });
  const inWords = peaks.map((peak, index) => `${peak.level} ${texts[index]}`).join(', ');
  const picture = drawing(
    'profile',
    `0 -12 240 ${Math.max(...depths.values()) + 24}`,
    inWords,
    ...levels.flatMap(({ id }) => [
      svg('path', { class: 'grid', d: `M${LEFT} ${depthOf(id)}h${WIDTH}` }),
      levelLabel(id, { x: LEFT - 6, y: depthOf(id) + 4 }),
    ]),
    ...shapes,
  );
  return div(element('h3', '', say(`profile.${name}`)), picture);
}

/**
 * @param {Storey[]} levels from the bottom
 * @param {Peak[]} accelerations
 * @param {Peak[]} shears
 * @param {Check[]} checks
 * @returns {HTMLElement}
 */
function profiles(levels, accelerations, shears, checks) {
  const checked = (/** @type {string} */ name, /** @type {Peak} */ peak) => ({
    ...peak,
    check: checks.find((check) => check.name === name && check.where === peak.level),
  });
  const drifts = checks
    .filter((check) => check.name === 'storey-drift')
    .map((check) => {
      const [from, level] = check.where.split('–');
      return { from, level, value: check.value, check };
    });
  const floors = accelerations.map((peak) => checked('floor-acceleration', peak));
  const storeys = shears.map((peak) => checked('storey-shear', peak));
  const pictures = [
    profile('acceleration', 'm/s2', levels, floors),
    profile('drift', '1', levels, drifts),
    profile('shear', 'N', levels, storeys),
  ];
  return div(element('div', 'pictures', ...pictures), remark(say('profile.key')));
}

/**
 * @param {Storey[]} levels
 * @param {Reading[]} readings of one event
 * @returns {HTMLElement}
 */
export function liveProfiles(levels, readings) {
  const last = readings.at(-1);
  if (last === undefined) {
    return remark(say('profile.at-rest'));
  }
  const accelerations = readings[0].levels.map(({ id }, index) => {
    const known = readings.flatMap((reading) => reading.levels[index]?.acceleration_m_s2 ?? []);
    return {
      level: id,
      value: known.length === 0 ? null : known.reduce((one, other) => Math.max(one, other)),
    };
  });
  const shears = last.checks
    .filter((check) => check.name === 'storey-shear')
    .map(({ where, value }) => ({ level: where, value }));
  return profiles(levels, accelerations, shears, last.checks);
}

/**
 * @param {Assessment} assessment
 * @param {Storey[]} levels as the building has them now; used only if they still hold all that were assessed
 * @returns {HTMLElement}
 */
export function assessedProfiles(assessment, levels) {
  const fits = assessment.levels.every(({ id }) => levels.some((level) => level.id === id));
  const shown = fits ? levels : assessment.levels;
  return profiles(
    shown,
    assessment.levels
      .filter((level) => level.components.length > 0)
      .map((level) => ({ level: level.id, value: level.peak_acceleration_m_s2 })),
    assessment.storey_shears
      .filter(({ level }) => shown.some(({ id }) => id === level))
      .map(({ level, peak_n: value }) => ({ level, value })),
    assessment.checks,
  );
}
