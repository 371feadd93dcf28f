// One building: its status, peaks, sensors, orbit, traces, spectra, profiles, alerts and events.
import { alertBook } from '../alert-book.js';
import { get } from '../api.js';
import { rebuildWhenEdited } from '../building-file.js';
import { element, update } from '../dom.js';
import { say } from '../language.js';
import { elevation } from '../plots/elevation.js';
import { state } from '../state.js';
import { alertTable, inOrderOfUrgency } from '../widgets/alerts.js';
import { link } from '../widgets/controls.js';
import { eventTable, newestFirst } from '../widgets/events.js';
import { panel } from '../widgets/layout.js';
import { Motion } from '../widgets/motion.js';
import { graverEvent, summary } from '../widgets/summary.js';

/** @import {Alert, Building, EventSummary, View, Visit} from '../types.js' */

const LISTED = 10;

/**
 * @param {Visit} visit
 * @returns {Promise<View>}
 */
export async function buildingView(visit) {
  const { id, signal, redraw } = visit;
  /** @type {[Building, {alerts: Alert[]}, {alerts: Alert[]}, {events: EventSummary[]}]} */
  const [building, open, latest, { events }] = await Promise.all([
    get(`buildings/${id}`, signal),
    get(`alerts?building=${id}&state=open`, signal),
    get(`alerts?building=${id}&limit=${LISTED}`, signal),
    get(`events?building=${id}&limit=${LISTED}`, signal),
  ]);
  const alerts = new Map([...open.alerts, ...latest.alerts].map((alert) => [alert.id, alert]));
  alerts.forEach((alert) => alertBook.add(alert));

  const { reading, event } = building;
  const motion = new Motion(
    building,
    event !== null && !(building.data_is_fresh && event.verdict === 'ok'),
    visit,
  );
  events.forEach((each) => motion.events.set(each.id, each));
  const shown = reading?.event?.id ?? events[0]?.id;
  if (shown !== undefined) {
    await motion.catchUp(shown);
  }
  if (reading !== null && reading.event === null) {
    // What came between the event and now is not kept, and would look like a gap in the data.
    motion.history.recent = [reading];
  }

  rebuildWhenEdited(building, visit);

  const head = element('div', '');
  const sensors = element('div', '');
  const alertList = alertTable(false, redraw);
  const eventList = eventTable(false);

  const panels = element(
    'div',
    'panels',
    motion.peaks,
    panel('sensors', say('elevation.title'), [link(`#/station/${id}`, say('station.link'))], sensors),
    motion.orbits,
    motion.traces.element,
    motion.spectra.element,
    panel('profiles', say('profile.title'), [], motion.profiles),
    panel('wide', say('menu.alerts'), [link(`#/alerts/${id}`, say('alerts.all'))], alertList.element),
    panel('wide', say('menu.events'), [link(`#/events/${id}`, say('events.all'))], eventList.element),
  );

  return {
    title: building.name,
    element: element('div', '', head, element('p', '', link(`#/history/${id}`, say('years.link'))), panels),
    hear(message) {
      if (message.type === 'reading') {
        motion.addReading(message.reading);
      } else if (message.type === 'spectra') {
        motion.addSpectra(message.spectra);
      } else if (message.type === 'alert' && message.alert.building === id && !message.alert.drill) {
        alerts.set(message.alert.id, message.alert);
      } else if (message.type === 'event' && message.event.building === id && !message.event.drill) {
        motion.addEvent(message.event);
      }
    },
    draw() {
      const now = state.fleet.get(id);
      update(
        head,
        now ? summary(now, 'h1') : element('p', 'banner', `✕ ${say('building.gone', building.name)}`),
        graverEvent(id, motion.event),
      );
      update(sensors, elevation(building, now ?? { ...building, data_is_fresh: false }));
      panels.classList.toggle('stale', !now?.data_is_fresh);
      motion.peaks.classList.toggle('outdated', now?.status !== 'ok');
      motion.draw();
      alertList.show(
        inOrderOfUrgency([...alerts.values()]).filter(
          (alert, place) => alert.state === 'open' || place < LISTED,
        ),
      );
      eventList.show(newestFirst([...motion.events.values()]).slice(0, LISTED));
    },
  };
}
