// The spectra of one level's channels; response spectra beside the design spectrum.
import { keyed, update } from '../dom.js';
import { GRAVITY, inG } from '../format.js';
import { say, term } from '../language.js';
import { dropdown } from '../widgets/controls.js';
import { panel, remark } from '../widgets/layout.js';
import { Chart } from './chart.js';

/** @import {ChannelSpectra, DesignSpectrum, Series} from '../types.js' */

/** @import {Line} from './chart.js' */

/**
 * @typedef {object} Measure
 * @property {(channel: ChannelSpectra) => Series | undefined} values
 * @property {(psa: number, period: number) => number} [design] its value on the design spectrum
 * @property {(channel: ChannelSpectra) => number[] | undefined} [frequencies] if it is not by period
 */

/** @type {Record<string, Measure>} */
const MEASURES = {
  acceleration: { values: ({ response }) => inG(response.psa_m_s2), design: (psa) => psa / GRAVITY },
  displacement: {
    values: ({ response }) => response.sd_m.map((value) => value && value * 1000),
    design: (psa, period) => 1000 * psa * (period / (2 * Math.PI)) ** 2,
  },
  energy: { values: ({ response }) => response.input_energy_j_kg },
  work: { values: ({ response }) => response.work_m },
  power: { values: ({ response }) => response.power_m_s },
  density: { values: ({ psd }) => psd?.psd_m2_s3, frequencies: ({ psd }) => psd?.frequency_hz },
  fourier: {
    values: ({ fourier }) => fourier?.amplitude_m_s,
    frequencies: ({ fourier }) => fourier?.frequency_hz,
  },
};

/**
 * @param {Line} line
 * @returns {Line} without the point at zero, which a logarithmic axis has no place for
 */
function positive(line) {
  return line.x[0] > 0 ? line : { ...line, x: line.x.slice(1), y: line.y.slice(1) };
}

/**
 * @param {Chart} chart
 * @param {string} yLabel
 * @param {Line[]} lines
 * @param {boolean} [byFrequency]
 */
export function drawSpectra(chart, yLabel, lines, byFrequency) {
  const xLabel = say(byFrequency ? 'spectra.frequency' : 'spectra.period');
  chart.draw(
    { height: 17, xLabel, yLabel, logRange: byFrequency ? [0.1, 25] : [0.05, 10] },
    lines.map(positive),
  );
}

export class SpectraPanel {
  #measure = dropdown(say('spectra.quantity'), [], () => this.#draw());
  #level = dropdown(say('column.level'), [], () => this.#draw());
  #note = remark(say('spectra.none'));
  #chart;
  #design;

  /** @type {ChannelSpectra[]} */
  #channels = [];

  /**
   * @param {string} title
   * @param {DesignSpectrum | null} design
   * @param {AbortSignal} signal
   * @param {import('./zoom.js').Zoom} [zoom]
   */
  constructor(title, design, signal, zoom) {
    this.#design = design;
    this.#chart = new Chart(signal, zoom);
    this.#level.hidden = true;
    this.#measure.hidden = true;
    this.element = panel(
      'spectra',
      title,
      [this.#level, this.#measure, zoom?.element],
      this.#chart.element,
      this.#note,
    );
  }

  /**
   * @param {ChannelSpectra[]} channels
   * @param {string[]} levels from the bottom
   */
  show(channels, levels) {
    this.#channels = channels;
    const shown = levels.filter((level) => channels.some((channel) => channel.level === level));
    const measures = Object.keys(MEASURES).filter((name) =>
      channels.some((channel) => MEASURES[name].values(channel)),
    );
    update(this.#level, ...shown.map((level) => keyed(level, new Option(level))));
    update(this.#measure, ...measures.map((name) => keyed(name, new Option(term('spectrum', name), name))));
    this.#level.hidden = shown.length < 2;
    this.#measure.hidden = measures.length === 0;
    this.#draw();
  }

  #draw() {
    const name = this.#measure.value;
    this.#chart.element.hidden = name === '';
    if (name === '') {
      update(this.#note, say('spectra.none'));
      return;
    }
    const { values, design, frequencies } = MEASURES[name];
    /** @type {Line[]} */
    const lines = this.#channels
      .filter((channel) => channel.level === this.#level.value)
      .map((channel) => ({
        label: channel.id,
        x: frequencies?.(channel) ?? channel.response.period_s,
        y: values(channel) ?? [],
      }));
    if (design !== undefined && this.#design !== null) {
      const { period_s: periods, psa_m_s2: accelerations } = this.#design;
      const y = accelerations.map((psa, at) => (psa === null ? null : design(psa, periods[at])));
      lines.push({ label: say('spectra.design'), x: periods, y, reference: true });
    }
    const lacksDesign = design !== undefined && this.#design === null;
    update(
      this.#note,
      say(frequencies ? 'spectra.whole' : 'spectra.damped'),
      (name === 'work' || name === 'power') && ` ${say(`spectra.about-${name}`)}`,
      lacksDesign && ` ${say('spectra.no-design')}`,
    );
    drawSpectra(this.#chart, term('spectrum', name), lines, frequencies !== undefined);
  }
}
