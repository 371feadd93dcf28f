// Which view an address names.
import { say } from './language.js';
import { alertView } from './views/alert.js';
import { alertsView } from './views/alerts.js';
import { auditView } from './views/audit.js';
import { buildingView } from './views/building.js';
import { deliveryView } from './views/delivery.js';
import { drillView } from './views/drill.js';
import { earthquakeView } from './views/earthquake.js';
import { earthquakesView } from './views/earthquakes.js';
import { eventView } from './views/event.js';
import { eventsView } from './views/events.js';
import { fleetView } from './views/fleet.js';
import { historyView } from './views/history.js';
import { inspectionListView } from './views/inspection-list.js';
import { noteView } from './views/note.js';
import { stationView } from './views/station.js';
import { stationsView } from './views/stations.js';
import { uploadView } from './views/upload.js';

/** @import {View, ViewContext} from './types.js' */

/**
 * @typedef {object} Route
 * @property {(visit: ViewContext) => View | Promise<View>} open
 * @property {string} section the address of its entry in the menu
 * @property {boolean} [needsReadings] true if its id is a building whose readings it needs
 */

/** @type {Map<string, Route>} */
const ROUTES = new Map([
  ['', { open: fleetView, section: '' }],
  ['building/', { open: buildingView, section: '', needsReadings: true }],
  ['drill/', { open: drillView, section: '', needsReadings: true }],
  ['history/', { open: historyView, section: '' }],
  ['inspection', { open: inspectionListView, section: 'inspection' }],
  ['earthquakes', { open: earthquakesView, section: 'earthquakes' }],
  ['earthquake/', { open: earthquakeView, section: 'earthquakes' }],
  ['events', { open: eventsView, section: 'events' }],
  ['events/', { open: eventsView, section: 'events' }],
  ['event/', { open: eventView, section: 'events' }],
  ['upload/', { open: uploadView, section: 'events' }],
  ['alerts', { open: alertsView, section: 'alerts' }],
  ['alerts/', { open: alertsView, section: 'alerts' }],
  ['alert/', { open: alertView, section: 'alerts' }],
  ['stations', { open: stationsView, section: 'stations' }],
  ['station/', { open: stationView, section: 'stations', needsReadings: true }],
  ['delivery', { open: deliveryView, section: 'delivery' }],
  ['audit', { open: auditView, section: 'audit' }],
]);

/** @returns {Route & {id: string}} */
export function currentRoute() {
  const [, name, id] = /^(?:#\/?([a-z]*)(?:\/(\w[\w.:~-]*))?\/?)?$/.exec(location.hash) ?? ['', '?'];
  const route = ROUTES.get(id === undefined ? (name ?? '') : `${name}/`);
  return { id: id ?? '', ...(route ?? { open: () => noteView(say('page.missing')), section: '?' }) };
}
