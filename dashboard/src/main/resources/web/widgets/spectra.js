// The running spectra of one level's channels; response spectra beside the design spectrum.
import uPlot from '/vendor/uplot.js';
import { choice, element } from '../dom.js';
import { GRAVITY } from '../format.js';
import { Chart, axis, colour } from './chart.js';

/** @import {ChannelSpectra, DesignSpectrum, Spectra} from '../types.js' */

/**
 * @typedef {object} Measure
 * @property {string} unit
 * @property {(channel: ChannelSpectra) => number[]} values
 * @property {(psa: number, period: number) => number} [design] its value on the design spectrum
 * @property {boolean} [byFrequency]
 */

/** @type {Record<string, Measure>} */
const MEASURES = {
  Acceleration: {
    unit: 'g',
    values: (channel) => channel.response.psa_m_s2.map((value) => value / GRAVITY),
    design: (psa) => psa / GRAVITY,
  },
  Displacement: {
    unit: 'mm',
    values: (channel) => channel.response.sd_m.map((value) => value * 1000),
    design: (psa, period) => 1000 * psa * (period / (2 * Math.PI)) ** 2,
  },
  'Input energy': { unit: 'J/kg', values: (channel) => channel.response.input_energy_j_kg },
  Work: { unit: 'm', values: (channel) => channel.response.work_m },
  Power: { unit: 'm/s', values: (channel) => channel.response.power_m_s },
  'Power spectral density': {
    unit: '(m/s²)²/Hz',
    values: (channel) => channel.psd.psd_m2_s3,
    byFrequency: true,
  },
};

const COLOURS = ['first', 'second', 'notice', 'quiet'];
const LABELLED_TICKS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20];

export class SpectraPanel {
  #measure = choice('Quantity', Object.keys(MEASURES), () => this.#draw());
  #level = choice('Level', [], () => this.#draw());
  #note = element('p', 'quiet', 'Spectra are computed during an event.');
  #chart = new Chart();
  #design;

  /** @type {ChannelSpectra[]} */
  #channels = [];

  element = element(
    'section',
    'panel wide spectra',
    element('header', '', element('h2', '', 'Spectra'), this.#level, this.#measure),
    this.#chart.element,
    this.#note,
  );

  /** @param {DesignSpectrum | null} design */
  constructor(design) {
    this.#design = design;
    this.#level.hidden = true;
    this.#measure.hidden = true;
  }

  /**
   * @param {Spectra} spectra
   * @param {string[]} levels from the bottom
   */
  show(spectra, levels) {
    this.#channels = spectra.channels;
    if (this.#level.length === 0) {
      this.#level.append(...levels.map((level) => new Option(level)));
    }
    this.#level.hidden = false;
    this.#measure.hidden = false;
    this.#draw();
  }

  #draw() {
    const measure = MEASURES[this.#measure.value];
    const channels = this.#channels.filter((channel) => channel.level === this.#level.value);
    /** @type {uPlot.AlignedData[]} */
    const tables = channels.map((channel) => [
      measure.byFrequency ? channel.psd.frequency_hz : channel.response.period_s,
      measure.values(channel),
    ]);
    /** @type {uPlot.Series[]} */
    const series = channels.map((channel, index) => ({
      label: channel.id,
      stroke: colour(COLOURS[index % COLOURS.length]),
    }));
    const { design } = measure;
    if (design !== undefined && this.#design !== null) {
      const { period_s: periods, psa_m_s2: accelerations } = this.#design;
      tables.push([
        periods.slice(1),
        periods.map((period, at) => design(accelerations[at], period)).slice(1),
      ]);
      series.push({ label: 'Design spectrum of the ground', stroke: colour('ink'), dash: [8, 5] });
    }
    this.#note.textContent = measure.byFrequency
      ? 'Welch average over the event.'
      : 'At 5 % damping, over the event.';
    if (this.#design === null && design !== undefined) {
      this.#note.append(' The building file gives no design spectrum.');
    }
    if (tables.length > 0) {
      this.#chart.draw(
        `${this.#level.value} ${this.#measure.value}`,
        this.#options(measure, series),
        uPlot.join(tables),
      );
    }
  }

  /**
   * @param {Measure} measure
   * @param {uPlot.Series[]} series
   * @returns {Parameters<Chart['draw']>[1]}
   */
  #options(measure, series) {
    return {
      height: 300,
      legend: { live: false },
      cursor: { show: false },
      scales: {
        x: { time: false, distr: 3, range: measure.byFrequency ? [0.1, 25] : [0.05, 10] },
        y: { range: (_, __, most) => [0, most > 0 ? 1.05 * most : 1] },
      },
      series: [{}, ...series.map((each) => ({ ...each, width: 2, spanGaps: true, points: { show: false } }))],
      axes: [
        axis({
          label: measure.byFrequency ? 'Frequency, Hz' : 'Period, s',
          size: 30,
          splits: (_, __, least, most) => LABELLED_TICKS.filter((tick) => tick >= least && tick <= most),
          filter: (_, ticks) => ticks,
        }),
        axis({
          label: `${this.#measure.value}, ${measure.unit}`,
          size: 60,
          values: (_, ticks) => ticks.map((tick) => Number(tick.toPrecision(3))),
        }),
      ],
    };
  }

  close() {
    this.#chart.close();
  }
}
