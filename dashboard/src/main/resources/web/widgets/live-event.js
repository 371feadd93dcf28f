// The panels that follow one event as it happens, of the building itself or of a drill.
import { get, getIfAny } from '../api.js';
import { div, element, update } from '../dom.js';
import { say } from '../language.js';
import { liveOrbit } from '../plots/orbit.js';
import { assessedProfiles, liveProfiles } from '../plots/profiles.js';
import { SpectraPanel } from '../plots/spectra.js';
import { Traces } from '../plots/traces.js';
import { ReadingHistory } from '../reading-history.js';
import { newestFirst } from './events.js';
import { peaks } from './peaks.js';

/** @import {Assessment, Building, EventSummary, Reading, Spectra, ViewContext} from '../types.js' */

export class LiveEventPanels {
  history = new ReadingHistory();
  peaks = element('section', 'panel wide');
  orbits = element('section', 'panel orbits');
  profiles = div();

  #building;
  #context;
  #changed = true;

  /** @type {Map<string, EventSummary>} */
  events = new Map();

  /** @type {Map<string, Assessment>} by event and revision */
  #assessments = new Map();

  /** @type {Spectra | null} until drawn */
  #newSpectra = null;

  /**
   * @param {Building} building
   * @param {boolean} startWithEvent
   * @param {ViewContext} context
   */
  constructor(building, startWithEvent, context) {
    this.#building = building;
    this.#context = context;
    this.traces = new Traces(this.history, building.timezone, startWithEvent, context.signal);
    this.spectra = new SpectraPanel(say('spectra.title'), building.design_spectrum, context.signal);
    this.orbits.hidden = building.isolation.length === 0;
    this.traces.element.classList.toggle('unisolated', this.orbits.hidden);
  }

  /** @param {string} id of an event that began before the page was opened */
  async catchUp(id) {
    const { signal } = this.#context;
    const event = this.events.get(id);
    /** @type {[{readings: Reading[]} | null, Spectra | null, unknown]} */
    const [past, spectra] = await Promise.all([
      getIfAny(`events/${id}/readings`, signal),
      getIfAny(`events/${id}/spectra`, signal),
      event && this.#loadAssessment(event),
    ]);
    past?.readings.forEach((reading) => this.history.add(reading));
    this.#newSpectra = spectra;
  }

  /** @param {EventSummary} event */
  async #loadAssessment({ id, revision, awaiting_assessment: awaiting }) {
    if (!awaiting && revision > 0) {
      this.#assessments.set(
        `${id} ${revision}`,
        await get(`events/${id}?revision=${revision}`, this.#context.signal),
      );
      this.#changed = true;
    }
  }

  /** @param {Reading} reading */
  addReading(reading) {
    this.history.add(reading);
    this.#changed = true;
  }

  /** @param {EventSummary} event */
  addEvent(event) {
    this.events.set(event.id, event);
    this.#changed = true;
    this.#context.redrawAfter(this.#loadAssessment(event));
  }

  /** @param {Spectra} spectra ignored unless they are of the event that is shown */
  addSpectra(spectra) {
    if (spectra.event === this.history.ofEvent.at(-1)?.event?.id) {
      this.#newSpectra = spectra;
    }
  }

  /** @returns {string | undefined} the one that is shown; one that was found in late data has no readings */
  get event() {
    return this.history.ofEvent.at(-1)?.event?.id ?? newestFirst([...this.events.values()])[0]?.id;
  }

  draw() {
    const { isolation, levels } = this.#building;
    if (this.#newSpectra !== null) {
      const ids = levels.map((level) => level.id);
      this.spectra.show(this.#newSpectra.channels, ids);
      this.#newSpectra = null;
    }
    if (!this.#changed) {
      return;
    }
    this.#changed = false;
    const { ofEvent } = this.history;
    const last = ofEvent.at(-1);
    const event = this.events.get(this.event ?? '');
    const assessment =
      event?.awaiting_assessment === false && this.#assessments.get(`${event.id} ${event.revision}`);
    update(this.peaks, peaks(this.#building, last, assessment ? { event, assessment } : null));
    update(
      this.orbits,
      ...isolation.map((layer, index) => liveOrbit(layer, index, this.#building.limits, ofEvent)),
    );
    update(this.profiles, assessment ? assessedProfiles(assessment, levels) : liveProfiles(levels, ofEvent));
    this.traces.draw();
  }
}
