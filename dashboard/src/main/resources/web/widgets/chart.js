// A uPlot chart that takes the page's colours and its container's width.
import uPlot from '/vendor/uplot.js';
import { element } from '../dom.js';

/**
 * @param {string} name of a CSS variable
 * @returns {() => string}
 */
export function colour(name) {
  return () => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/**
 * @param {uPlot.Axis} own
 * @returns {uPlot.Axis}
 */
export function axis(own) {
  const line = { stroke: colour('rule'), width: 1 };
  return {
    stroke: colour('quiet'),
    grid: line,
    ticks: line,
    labelFont: '13px system-ui',
    labelSize: 20,
    ...own,
  };
}

export class Chart {
  element = element('div', '');

  /** @type {uPlot | null} */
  #plot = null;

  #layout = '';

  #observer = new ResizeObserver(() =>
    this.#plot?.setSize({ width: this.element.clientWidth, height: this.#plot.height }),
  );

  constructor() {
    this.#observer.observe(this.element);
  }

  /**
   * @param {string} layout names the options; the chart is rebuilt only when it changes
   * @param {Omit<uPlot.Options, 'width'>} options
   * @param {uPlot.AlignedData} data
   */
  draw(layout, options, data) {
    if (this.#plot !== null && layout === this.#layout) {
      this.#plot.setData(data);
      return;
    }
    this.#plot?.destroy();
    this.#layout = layout;
    this.#plot = new uPlot({ ...options, width: this.element.clientWidth }, data, this.element);
  }

  close() {
    this.#observer.disconnect();
    this.#plot?.destroy();
  }
}
