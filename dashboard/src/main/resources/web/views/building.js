// One building: its status, peaks, sensors, orbit, traces, spectra, profiles, alerts, events and scenario.
import { alertStore } from '../alert-store.js';
import { get } from '../api.js';
import { rebuildWhenEdited } from '../building-file.js';
import { div, element, update } from '../dom.js';
import { say } from '../language.js';
import { elevation } from '../plots/elevation.js';
import { ScenarioPanel } from '../scenario/panel.js';
import { state } from '../state.js';
import { alertTable, inOrderOfUrgency } from '../widgets/alerts.js';
import { link } from '../widgets/controls.js';
import { eventTable, newestFirst } from '../widgets/events.js';
import { panel } from '../widgets/layout.js';
import { LiveEventPanels } from '../widgets/live-event.js';
import { summary, worseEventBanner } from '../widgets/summary.js';

/** @import {Alert, Building, EventSummary, View, ViewContext} from '../types.js' */

const LISTED = 10;

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function buildingView(context) {
  const { id, signal, redraw } = context;
  /** @type {[Building, {alerts: Alert[]}, {alerts: Alert[]}, {events: EventSummary[]}]} */
  const [building, open, latest, { events }] = await Promise.all([
    get(`buildings/${id}`, signal),
    get(`alerts?building=${id}&state=open`, signal),
    get(`alerts?building=${id}&limit=${LISTED}`, signal),
    get(`events?building=${id}&limit=${LISTED}`, signal),
  ]);
  const alerts = new Map([...open.alerts, ...latest.alerts].map((alert) => [alert.id, alert]));
  alerts.forEach((alert) => alertStore.add(alert));

  const { reading, event } = building;
  const live = new LiveEventPanels(
    building,
    event !== null && !(building.data_is_fresh && event.verdict === 'ok'),
    context,
  );
  events.forEach((each) => live.events.set(each.id, each));
  const shown = reading?.event?.id ?? events[0]?.id;
  if (shown !== undefined) {
    await live.catchUp(shown);
  }
  if (reading !== null && reading.event === null) {
    // What came between the event and now is not kept, and would look like a gap in the data.
    live.history.recent = [reading];
  }

  rebuildWhenEdited(building, context);

  const head = div();
  const sensors = div();
  const alertList = alertTable(false, redraw);
  const eventList = eventTable(false);
  const scenario = new ScenarioPanel(building, context);

  const panels = element(
    'div',
    'panels',
    live.peaks,
    panel('sensors', say('elevation.title'), [link(`#/station/${id}`, say('station.link'))], sensors),
    live.orbits,
    live.traces.element,
    live.spectra.element,
    panel('profiles', say('profile.title'), [], live.profiles),
    panel('wide', say('menu.alerts'), [link(`#/alerts/${id}`, say('alerts.all'))], alertList.element),
    panel('wide', say('menu.events'), [link(`#/events/${id}`, say('events.all'))], eventList.element),
    scenario.element,
  );

  return {
    title: building.name,
    element: div(head, element('p', '', link(`#/history/${id}`, say('years.link'))), panels),
    onMessage(message) {
      if (message.type === 'reading') {
        live.addReading(message.reading);
      } else if (message.type === 'spectra') {
        live.addSpectra(message.spectra);
      } else if (message.type === 'alert' && message.alert.building === id && !message.alert.drill) {
        alerts.set(message.alert.id, message.alert);
      } else if (message.type === 'event' && message.event.building === id && !message.event.drill) {
        live.addEvent(message.event);
        scenario.refresh();
      }
    },
    draw() {
      const now = state.fleet.get(id);
      update(
        head,
        now ? summary(now, 'h1') : element('p', 'banner', `✕ ${say('building.gone', building.name)}`),
        worseEventBanner(id, live.event),
      );
      update(sensors, elevation(building, now ?? { ...building, data_is_fresh: false }));
      panels.classList.toggle('stale', !now?.data_is_fresh);
      live.peaks.classList.toggle('outdated', now?.status !== 'ok');
      live.draw();
      alertList.show(
        inOrderOfUrgency([...alerts.values()]).filter(
          (alert, place) => alert.state === 'open' || place < LISTED,
        ),
      );
      eventList.show(newestFirst([...live.events.values()]).slice(0, LISTED));
    },
  };
}
