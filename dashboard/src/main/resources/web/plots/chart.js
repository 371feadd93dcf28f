// A uPlot chart of lines that takes the page's colours, type size and width.
import uPlot from '/vendor/uplot.js';
import { element, withAttributes } from '../dom.js';
import { DASH, number } from '../format.js';
import { say } from '../language.js';

/** @import {Series} from '../types.js' */

/**
 * @typedef {object} Line
 * @property {string} label
 * @property {number[]} x
 * @property {Series} y
 * @property {boolean} [reference] drawn dashed
 */

/**
 * @typedef {object} Layout
 * @property {number} height in rem
 * @property {string} [xLabel]
 * @property {string} yLabel
 * @property {[number, number]} [logRange] makes the x axis logarithmic
 * @property {(value: number) => string} [xText]
 * @property {boolean} [dated] x is a date, and y need not start at zero
 * @property {boolean} [stacked] another chart below has the x axis and the legend
 * @property {() => number} [reach] makes the y axis run this far either side of zero
 */

const COLOURS = ['first', 'second', 'notice', 'quiet'];
const ROUND_TICKS = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50];

/**
 * @param {string} name of a CSS variable
 * @returns {() => string}
 */
function colour(name) {
  return () => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** @returns {number} in pixels, which is more on a wall screen */
function rem() {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/**
 * @param {uPlot.Axis} own
 * @returns {uPlot.Axis}
 */
function axis(own) {
  const line = { stroke: colour('rule'), width: 1 };
  const font = `${Math.round(0.78 * rem())}px system-ui, sans-serif`;
  return {
    stroke: colour('quiet'),
    grid: line,
    ticks: { ...line, size: 4 },
    font,
    labelFont: font,
    labelSize: 1.2 * rem(),
    ...own,
  };
}

/**
 * @param {number} least
 * @param {number} most
 * @returns {number[]} for a logarithmic axis, however far it is zoomed in
 */
function logTicks(least, most) {
  const round = ROUND_TICKS.filter((tick) => tick >= least && tick <= most);
  const even = [0.1, 0.5, 0.9].map((part) => Number((least * (most / least) ** part).toPrecision(3)));
  return round.length >= 3 ? round : even;
}

export class Chart {
  element = element('div', 'chart');

  /** @type {uPlot | null} */
  #plot = null;

  #name = '';
  #zoom;

  /**
   * @param {AbortSignal} signal ends it
   * @param {import('./zoom.js').Zoom} [zoom]
   */
  constructor(signal, zoom) {
    this.#zoom = zoom;
    const observer = new ResizeObserver(() => {
      if (this.#plot !== null && this.element.clientWidth > 0) {
        this.#plot.setSize({ width: this.element.clientWidth, height: this.#plot.height });
      }
    });
    observer.observe(this.element);
    window.addEventListener('themechange', () => this.#plot?.redraw(false), { signal });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.#plot?.destroy();
    });
  }

  /**
   * @param {Layout} layout
   * @param {Line[]} lines
   */
  draw(layout, lines) {
    const tables = lines.map((line) => /** @type {uPlot.AlignedData} */ ([line.x, line.y]));
    const shared = lines.every((line) => line.x === lines[0].x);
    /** @type {uPlot.AlignedData} */
    const data = shared ? [lines[0]?.x ?? [], ...lines.map((line) => line.y)] : uPlot.join(tables);
    const name = JSON.stringify([layout, lines.map((line) => line.label)]);
    if (this.#plot !== null && name === this.#name) {
      this.#plot.setData(data);
      return;
    }
    this.#plot?.destroy();
    this.#name = name;
    this.#plot = new uPlot(this.#options(layout, lines), data, this.element);
    withAttributes(
      { role: 'img', 'aria-label': `${layout.yLabel}: ${lines.map((line) => line.label).join(', ')}` },
      this.element,
    );
    this.#zoom?.attach(
      this,
      this.#plot,
      layout.logRange ?? [data[0][0] ?? 0, data[0][data[0].length - 1] ?? 1],
    );
  }

  /**
   * @param {Layout} layout
   * @param {Line[]} lines
   * @returns {uPlot.Options}
   */
  #options(
    { height, xLabel, yLabel, logRange, xText = (value) => number(value), stacked, reach, dated },
    lines,
  ) {
    const zoom = this.#zoom;
    const value = (/** @type {uPlot} */ _, /** @type {number | null} */ at) =>
      typeof at === 'number' ? number(at) : DASH;
    const colours = lines.map((line, index) => (line.reference ? 'ink' : COLOURS[index % COLOURS.length]));
    const readOut = zoom !== undefined && !stacked;
    return {
      width: this.element.clientWidth || 300,
      height: height * rem(),
      padding: [0.5 * rem(), (stacked === undefined ? 1 : 1.8) * rem(), stacked ? 0.5 * rem() : 0, 0],
      legend: {
        show: !stacked,
        live: readOut,
        markers: { stroke: (_, series) => `var(--${colours[series - 1]})` },
      },
      cursor: {
        show: zoom !== undefined,
        y: false,
        points: { show: false },
        drag: { setScale: false },
        bind: { dblclick: () => () => (zoom?.reset(), null) },
      },
      hooks: { setSelect: [(plot) => zoom?.select(plot)] },
      scales: {
        x: {
          time: dated === true,
          distr: logRange ? 3 : 1,
          range: (_, least, most) => zoom?.range ?? logRange ?? [least, most],
        },
        y: {
          range: (_, least, most) =>
            dated
              ? uPlot.rangeNum(least, most, 0.1, true)
              : reach
                ? [-reach(), reach()]
                : [Math.min(0, 1.05 * least), most > 0 ? 1.05 * most : 1],
        },
      },
      series: [
        { label: xLabel, value },
        ...lines.map((line, index) => ({
          label: line.label,
          value,
          stroke: colour(colours[index]),
          dash: line.reference ? [8, 5] : [],
          width: ((logRange ? 2 : 1.25) * rem()) / 16,
          points: { show: false },
        })),
      ],
      axes: [
        axis({
          label: stacked ? undefined : xLabel,
          size: stacked ? 0 : 1.6 * rem(),
          space: (dated ? 6 : xLabel === say('axis.time') ? 2.8 : 4.4) * rem(),
          values: (_, ticks) => ticks.map((tick) => (stacked ? '' : xText(tick))),
          ...(logRange && {
            splits: (_, __, least, most) => logTicks(least, most),
            filter: (_, ticks) => ticks,
          }),
        }),
        axis({
          label: yLabel,
          size: 3.2 * rem(),
          space: 2.2 * rem(),
          values: (_, ticks) => ticks.map((tick) => (reach && tick !== 0 ? number(tick, 2) : number(tick))),
          ...(reach && { splits: () => [-reach(), 0, reach()] }),
        }),
      ],
    };
  }
}
