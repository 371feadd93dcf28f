// One building: its status, peaks, orbit, traces, spectra, alerts and events.
import { get } from '../api.js';
import { element, update } from '../dom.js';
import { History } from '../history.js';
import { agentList } from '../widgets/agents.js';
import { alertList } from '../widgets/alerts.js';
import { eventList } from '../widgets/events.js';
import { orbit } from '../widgets/orbit.js';
import { peaks } from '../widgets/peaks.js';
import { SpectraPanel } from '../widgets/spectra.js';
import { summary } from '../widgets/summary.js';
import { Traces } from '../widgets/traces.js';

/** @import {Agent, Alert, Assessment, Building, EventSummary, Message, Reading, Spectra, Summary, View} from '../types.js' */

const EVENTS_SHOWN = 10;

/**
 * Loads a building's present state, after which messages keep it up to date.
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<View>}
 */
export async function buildingView(id, signal) {
  /** @type {Building | null} */
  const building = await get(`buildings/${id}`, signal);
  if (building === null) {
    const note = element('p', '', `There is no building '${id}'.`);
    return { element: note, hear() {}, loseConnection() {}, close() {} };
  }
  document.title = `${building.name} – isowatch`;
  const view = new BuildingView(building, signal);
  await view.load();
  return view;
}

/** @implements {View} */
class BuildingView {
  #building;
  #signal;
  #history = new History();
  #traces;
  #spectraPanel;
  #head = element('div', '');
  #peaks = element('section', 'panel wide');
  #orbits = element('section', 'panel');
  #alertPanel = element('section', 'panel wide');
  #eventPanel = element('section', 'panel wide');
  #agentPanel = element('section', 'panel wide');
  #connected = true;
  #frame = 0;

  /** @type {Summary} */
  #summary;

  /** @type {Map<string, Agent>} */
  #agents;

  /** The server's clock minus the browser's, in ms. */
  #clockShift;

  /** @type {Map<string, Alert>} */
  #alerts = new Map();

  /** @type {Map<string, EventSummary>} */
  #events = new Map();

  /** @type {Map<string, Assessment | null>} by event */
  #assessments = new Map();

  /** @type {Spectra | null} until drawn */
  #newSpectra = null;

  /**
   * @param {Building} building
   * @param {AbortSignal} signal
   */
  constructor(building, signal) {
    this.#building = building;
    this.#summary = building;
    this.#agents = new Map(building.agents.map((agent) => [agent.agent, agent]));
    this.#clockShift = Date.parse(building.now) - Date.now();
    this.#signal = signal;
    this.#traces = new Traces(
      this.#history,
      building.timezone,
      building.event !== null && !(building.data_is_fresh && building.event.verdict === 'ok'),
    );
    this.#spectraPanel = new SpectraPanel(building.design_spectrum);
    const isolated = building.isolation.length > 0;
    this.#traces.element.classList.toggle('wide', !isolated);
    const panels = [
      this.#peaks,
      isolated && this.#orbits,
      this.#traces.element,
      this.#alertPanel,
      this.#spectraPanel.element,
      this.#eventPanel,
      this.#agentPanel,
    ];
    this.element = element('div', '', this.#head, element('div', 'panels', ...panels));
  }

  async load() {
    const { id, reading } = this.#building;
    /** @type {[{alerts: Alert[]} | null, {events: EventSummary[]} | null]} */
    const [alerts, events] = await Promise.all([
      get(`alerts?building=${id}`, this.#signal),
      get(`events?building=${id}&limit=${EVENTS_SHOWN}`, this.#signal),
    ]);
    alerts?.alerts.forEach((alert) => this.#alerts.set(alert.id, alert));
    events?.events.forEach((event) => this.#events.set(event.id, event));
    const latest = reading?.event?.id ?? events?.events[0]?.id;
    if (latest !== undefined) {
      await this.#loadEvent(latest);
    }
    if (reading !== null && reading.event === null) {
      // What came between the event and now is not kept, and would look like a gap in the data.
      this.#history.recent = [reading];
    }
    this.#drawSoon();
  }

  /** @param {string} id */
  async #loadEvent(id) {
    /** @type {[{readings: Reading[]} | null, Spectra | null, Assessment | null]} */
    const [past, spectra, assessment] = await Promise.all([
      get(`events/${id}/readings`, this.#signal),
      get(`events/${id}/spectra`, this.#signal),
      get(`events/${id}`, this.#signal),
    ]);
    past?.readings.forEach((reading) => this.#history.add(reading));
    this.#newSpectra = spectra;
    this.#assessments.set(id, assessment);
  }

  /** @param {Message} message */
  async hear(message) {
    const { id } = this.#building;
    if (message.type === 'fleet') {
      this.#summary = message.fleet.find((building) => building.id === id) ?? this.#summary;
    } else if (message.type === 'reading') {
      this.#history.add(message.reading);
    } else if (message.type === 'agent') {
      this.#agents.set(message.agent.agent, message.agent);
    } else if (message.type === 'spectra') {
      this.#newSpectra = message.spectra;
    } else if (message.type === 'alert' && message.alert.building === id) {
      if (message.alert.update > (this.#alerts.get(message.alert.id)?.update ?? 0)) {
        this.#alerts.set(message.alert.id, message.alert);
      }
    } else if (message.type === 'event' && message.event.building === id) {
      if (!message.event.awaiting_assessment) {
        this.#assessments.set(message.event.id, await get(`events/${message.event.id}`, this.#signal));
      }
      this.#events.set(message.event.id, message.event);
    }
    this.#drawSoon();
  }

  /** However fast messages come, the page is drawn once a frame. */
  #drawSoon() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  #draw() {
    const { timezone, isolation } = this.#building;
    const { ofEvent, recent } = this.#history;
    const eventId = ofEvent.at(-1)?.event?.id ?? '';
    const assessed = this.#events.get(eventId)?.awaiting_assessment === false;
    update(this.#head, summary(this.#summary, this.#connected, timezone));
    update(
      this.#peaks,
      peaks(ofEvent.at(-1), assessed ? (this.#assessments.get(eventId) ?? null) : null, timezone),
    );
    update(this.#orbits, ...isolation.map((layer, index) => orbit(layer, index, ofEvent)));
    update(this.#alertPanel, alertList([...this.#alerts.values()], timezone));
    update(this.#eventPanel, eventList([...this.#events.values()], timezone));
    this.#agentPanel.hidden = this.#agents.size === 0;
    update(this.#agentPanel, agentList([...this.#agents.values()], timezone, Date.now() + this.#clockShift));
    this.#traces.draw();
    const levels = (ofEvent[0] ?? recent[0])?.levels.map((level) => level.id);
    if (this.#newSpectra !== null && levels !== undefined) {
      this.#spectraPanel.show(this.#newSpectra, levels);
      this.#newSpectra = null;
    }
  }

  loseConnection() {
    this.#connected = false;
    this.#draw();
  }

  close() {
    cancelAnimationFrame(this.#frame);
    this.#traces.close();
    this.#spectraPanel.close();
  }
}
