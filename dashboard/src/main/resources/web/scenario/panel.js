// The section of a building's page that asks for its scenario, follows it, and shows it.
import { describeFailure, get } from '../api.js';
import { div, element, update, withAttributes } from '../dom.js';
import { percent, quantity } from '../format.js';
import { say, term } from '../language.js';
import { button } from '../widgets/controls.js';
import { bullets, panel, remark } from '../widgets/layout.js';
import { designEarthquake } from './design.js';
import { lastShaking, sourceOf } from './shaking.js';

/** @import {Child} from '../dom.js' */
/** @import {Building, ViewContext} from '../types.js' */
/** @import {Forecast, Run} from './types.js' */

const POLL_MS = 1000;

export class ScenarioPanel {
  #content = div();
  #requests = 0;
  #underWay = false;
  #building;
  #signal;

  /**
   * @param {Building} building
   * @param {ViewContext} context
   */
  constructor(building, { signal }) {
    this.#building = building;
    this.#signal = signal;
    this.element = panel(
      'wide scenario',
      say('scenario.title'),
      [],
      remark(say('model.label')),
      this.#content,
    );
    this.refresh();
  }

  /** A run that a new event has outdated is started again; a finished one is withdrawn. */
  refresh() {
    this.#load(this.#underWay);
  }

  /**
   * A failure stays in this section, as the rest of the page matters more.
   * @param {boolean} start
   */
  async #load(start) {
    const request = ++this.#requests;
    /** @type {Run} */
    const run = await get(`buildings/${this.#building.id}/scenario?start=${start}`, this.#signal).catch(
      (failure) => ({ state: 'failed', progress: 0, forecast: null, error: describeFailure(failure) }),
    );
    if (request !== this.#requests || this.#signal.aborted) {
      return;
    }
    this.#underWay = run.state === 'waiting' || run.state === 'running';
    update(this.#content, ...(run.forecast === null ? this.#status(run) : this.#answers(run.forecast)));
    if (this.#underWay) {
      setTimeout(() => request === this.#requests && this.refresh(), POLL_MS);
    }
  }

  /**
   * @param {Run} run
   * @returns {Child[]}
   */
  #status({ state, progress, error }) {
    if (this.#underWay) {
      const text = state === 'waiting' ? say('scenario.waiting') : say('scenario.running', percent(progress));
      const bar = withAttributes({ value: progress, 'aria-label': text }, element('progress', ''));
      return [element('p', '', bar, ` ${text}`)];
    }
    return [
      element(
        'p',
        '',
        error === null
          ? say(state === 'busy' ? 'scenario.busy' : 'scenario.idle')
          : say('scenario.failed', error),
      ),
      button('scenario', say('scenario.start'), () => this.#load(true)),
    ];
  }

  /**
   * @param {Forecast} forecast
   * @returns {Child[]}
   */
  #answers({ properties, monitored, design_earthquake: design, last_shaking: shaking, notes }) {
    const { timezone } = this.#building;
    const fits = monitored?.layers.map((layer) =>
      say(
        'scenario.monitored',
        layer.name,
        percent(layer.strength_factor),
        percent(layer.stiffness_factor),
        quantity(layer.peak_displacement_m, 'm'),
      ),
    );
    return [
      design && designEarthquake(design, properties),
      shaking && lastShaking(shaking, timezone),
      element('h3', '', say('scenario.notes')),
      monitored && element('p', '', `${fits?.join(' ')} `, ...sourceOf(monitored, timezone)),
      bullets([...notes, 'model'].map((note) => term('scenario.note', note))),
    ];
  }
}
