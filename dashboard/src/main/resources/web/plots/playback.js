// Plays a layer's assessed motion back: its orbit, and its force against its displacement.
import { div, drawing, element, svg, update } from '../dom.js';
import { GRAVITY, largest, number, percent, quantity } from '../format.js';
import { say } from '../language.js';
import { button, dropdown, input } from '../widgets/controls.js';
import { orbit, trail } from './orbit.js';

/** @import {Check, LayerResult} from '../types.js' */

/**
 * @param {LayerResult['loops']} loops
 * @param {'x' | 'y'} direction
 * @param {number | null} now
 * @returns {HTMLElement | false} both directions share their scales
 */
function loop(loops, direction, now) {
  const [xs, shears] = [loops[`${direction}_m`], loops[`shear_${direction}_m_s2`]];
  if (largest(xs) === 0 || largest(shears) === 0) {
    return false;
  }
  const reach = Math.max(largest(loops.x_m), largest(loops.y_m));
  const force = Math.max(largest(loops.shear_x_m_s2), largest(loops.shear_y_m_s2));
  const title = say('playback.loop', direction);
  const picture = drawing(
    'orbit',
    '-111 -116 222 222',
    title,
    svg('path', { class: 'grid', d: 'M-104 0H104M0 -104V104M100 -3v6M-3 -100h6' }),
    ...trail(xs, shears, 100 / reach, 100 / force, now),
    svg('text', { x: 106, y: 13, 'text-anchor': 'end' }, quantity(reach, 'm')),
    svg('text', { x: -6, y: -97, 'text-anchor': 'end' }, say('playback.weight', percent(force / GRAVITY))),
  );
  return div(picture, element('p', 'caption', title));
}

/**
 * @param {LayerResult} layer
 * @param {Check[]} checks which hold the limits that were in force
 * @param {AbortSignal} signal
 * @returns {HTMLElement}
 */
export function playback({ name, loops }, checks, signal) {
  const limits = checks.filter((check) => check.where === name);
  const end = Math.ceil(loops.time_s.at(-1) ?? 0);
  const pictures = element('div', 'pictures');
  const readOut = element('span', 'read-out');
  const slider = input({
    type: 'range',
    min: 0,
    max: end,
    step: 0.05,
    value: end,
    'aria-label': say('playback.time'),
  });
  const speed = dropdown(
    say('playback.speed'),
    [1, 0.25, 4].map((factor) => [String(factor), `× ${number(factor)}`]),
  );
  const toggle = button('play', '', () => (frame === 0 ? play() : pause()));
  let second = end;
  let frame = 0;

  function draw() {
    const reached = loops.time_s.findLastIndex((each) => each <= second);
    const now = second < end ? Math.max(0, reached) : null;
    const [x, y] = now === null ? [null, null] : [loops.x_m[now], loops.y_m[now]];
    const text = [quantity(second, 's'), x !== null && y !== null && quantity(Math.hypot(x, y), 'm')]
      .filter(Boolean)
      .join(' · ');
    update(pictures, orbit(limits, loops.x_m, loops.y_m, now), loop(loops, 'x', now), loop(loops, 'y', now));
    update(readOut, text);
    update(toggle, say(frame === 0 ? 'playback.play' : 'playback.pause'));
    slider.valueAsNumber = second;
    slider.ariaValueText = text;
  }

  function play() {
    second = second < end ? second : 0;
    let before = performance.now();
    frame = requestAnimationFrame(function step() {
      const elapsed = (performance.now() - before) / 1000;
      before += elapsed * 1000;
      second = Math.min(end, second + elapsed * Number(speed.value));
      frame = second < end && !signal.aborted ? requestAnimationFrame(step) : 0;
      draw();
    });
  }

  function pause() {
    cancelAnimationFrame(frame);
    frame = 0;
    draw();
  }

  slider.oninput = () => {
    second = slider.valueAsNumber;
    pause();
  };
  draw();
  return element('div', 'playback', element('div', 'transport', toggle, speed, slider, readOut), pictures);
}
