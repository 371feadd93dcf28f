// One x range for a group of charts, set by dragging, or by buttons for keyboards and phones.
import { element, update, withAttributes } from '../dom.js';
import { number } from '../format.js';
import { say } from '../language.js';
import { button } from '../widgets/controls.js';

/** @import uPlot from '/vendor/uplot.js' */

const NARROWEST_FRACTION = 1 / 256;

export class Zoom {
  /** @type {[number, number] | null} */
  range = null;

  /** @type {[number, number]} */
  #whole = [0, 1];

  #logarithmic = false;

  /** @type {Map<object, uPlot>} */
  #plots = new Map();

  element = withAttributes(
    { role: 'group', 'aria-label': say('zoom.label') },
    element(
      'div',
      'zoom',
      this.#control('in', '+', () => this.#change(0.5, 0)),
      this.#control('out', '−', () => this.#change(2, 0)),
      this.#control('left', '←', () => this.#change(1, -0.5)),
      this.#control('right', '→', () => this.#change(1, 0.5)),
      button('reset', say('zoom.reset'), () => this.reset()),
    ),
  );

  /**
   * @param {'in' | 'out' | 'left' | 'right'} name
   * @param {string} sign
   * @param {() => void} action
   * @returns {HTMLElement}
   */
  #control(name, sign, action) {
    return withAttributes(
      { 'aria-label': say(`zoom.${name}`), title: say(`zoom.${name}`) },
      button(name, sign, action),
    );
  }

  /**
   * @param {object} owner whose earlier plot this one replaces
   * @param {uPlot} plot
   * @param {[number, number]} whole
   */
  attach(owner, plot, whole) {
    this.#plots.set(owner, plot);
    this.#logarithmic = plot.scales.x.distr === 3;
    if (this.range === null || whole.join() !== this.#whole.join()) {
      this.#whole = whole;
      this.reset();
    }
  }

  /** @param {uPlot} plot on which a stretch was dragged out */
  select(plot) {
    const { left, width } = plot.select;
    if (width > 4) {
      const [least, most] = [left, left + width].map((at) => this.#linear(plot.posToVal(at, 'x')));
      this.#fit((least + most) / 2, most - least);
    }
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  }

  reset() {
    this.#show(this.#whole);
  }

  /**
   * @param {number} value
   * @returns {number} on a scale on which equal steps look equal
   */
  #linear(value) {
    return this.#logarithmic ? Math.log(value) : value;
  }

  /**
   * @param {number} factor on the width
   * @param {number} shift in widths
   */
  #change(factor, shift) {
    const [least, most] = (this.range ?? this.#whole).map((value) => this.#linear(value));
    this.#fit((least + most) / 2 + shift * (most - least), factor * (most - least));
  }

  /**
   * @param {number} middle
   * @param {number} wanted width
   */
  #fit(middle, wanted) {
    const [first, last] = this.#whole.map((value) => this.#linear(value));
    const width = Math.min(last - first, Math.max(wanted, NARROWEST_FRACTION * (last - first)));
    const start = Math.min(last - width, Math.max(first, middle - width / 2));
    const [least, most] = [start, start + width].map((value) =>
      this.#logarithmic ? Math.exp(value) : value,
    );
    this.#show([least, most]);
  }

  /** @param {[number, number]} range */
  #show(range) {
    this.range = range;
    this.#plots.forEach((plot) => plot.setScale('x', { min: range[0], max: range[1] }));
    update(
      this.#readOut,
      say('zoom.range', number(Number(range[0].toPrecision(3))), number(Number(range[1].toPrecision(3)))),
    );
  }

  #readOut = this.element.appendChild(withAttributes({ role: 'status' }, element('span', 'unseen')));
}
