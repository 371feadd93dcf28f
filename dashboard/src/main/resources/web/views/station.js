// One station: its delay and availability, each sensor, each agent, and its maintenance.
import { alertStore } from '../alert-store.js';
import { get } from '../api.js';
import { rebuildWhenEdited } from '../building-file.js';
import { div, element, update } from '../dom.js';
import { DASH, number, percent } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { sensorState } from '../plots/elevation.js';
import { state } from '../state.js';
import { agentReport } from '../widgets/agents.js';
import { alertTable, inOrderOfUrgency } from '../widgets/alerts.js';
import { availabilityStrip } from '../widgets/availability.js';
import { facts, pageHeading, panel, remark, table } from '../widgets/layout.js';
import { maintenancePanel } from '../widgets/maintenance.js';
import { presentStatus, stationTroubles } from '../widgets/summary.js';
import { delayOf, stationState } from './stations.js';

/** @import {Alert, Availability, Building, Mended, Summary, View, ViewContext} from '../types.js' */

const REFRESH_MS = 60000;

/**
 * @param {Mended | undefined} mended
 * @returns {HTMLElement | string} a line for each kind of fault
 */
function mendedCell(mended) {
  const lines = Object.entries(mended?.last_30_days ?? {}).map(([kind, count]) =>
    div(`${term('fault', kind)}: ${mended?.last_day[kind] ?? 0}\u00a0/\u00a0${count}`),
  );
  return lines.length > 0 ? div(...lines) : DASH;
}

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function stationView(context) {
  const { id, signal } = context;
  const availabilityNow = () => get(`buildings/${id}/availability`, signal);
  /** @type {[Building, Availability, HTMLElement, {alerts: Alert[]}]} */
  const [building, first, maintenance, open] = await Promise.all([
    get(`buildings/${id}`, signal),
    availabilityNow(),
    maintenancePanel(id, context),
    get(`alerts?building=${id}&state=open`, signal),
  ]);
  const { timezone, sensors } = building;
  const agents = new Map(building.agents.map((agent) => [agent.agent, agent]));
  const serverAhead = Date.parse(building.now) - Date.now();
  const title = say('station.title', building.name);
  const [head, overview, channels, reports] = [1, 2, 3, 4].map(() => div());
  const alerts = new Map(open.alerts.map((alert) => [alert.id, alert]));
  open.alerts.forEach((alert) => alertStore.add(alert));
  const faults = alertTable(false, context.redraw);
  const faultPanel = panel('faults', say('station.faults'), [], faults.element);
  let availability = first;
  context.every(REFRESH_MS, async () => (availability = await availabilityNow()));
  rebuildWhenEdited(building, context);

  /** @param {Summary} now */
  function sensorTable(now) {
    const rows = sensors.map((sensor) => {
      const shares = availability.channels.find((each) => each.channel === sensor.channel);
      const direction = sensor.azimuth === null ? say('sensor.up') : `${number(sensor.azimuth)}°`;
      return [
        element('strong', '', sensor.channel),
        sensorState(sensor, now),
        sensor.level,
        term('kind', sensor.kind) + (sensor.kind === 'temperature' ? '' : `, ${direction}`),
        percent(shares?.last_day ?? null, 1),
        percent(shares?.last_30_days ?? null, 1),
        mendedCell(shares?.mended),
      ];
    });
    const headings = sayEach(
      'sensor.channel',
      'column.state',
      'column.level',
      'sensor.measures',
      'station.day',
      'station.month',
      'station.mended',
    );
    return table('cards labelled', headings, rows);
  }

  return {
    title,
    element: element(
      'div',
      'column',
      head,
      element('section', 'panel', overview),
      faultPanel,
      panel('', say('elevation.title'), [], channels),
      panel('agents', say('agent.title'), [], reports),
      maintenance,
    ),
    onMessage(message) {
      if (message.type === 'agent') {
        agents.set(message.agent.agent, message.agent);
      } else if (message.type === 'alert' && message.alert.building === id) {
        alerts.set(message.alert.id, message.alert);
      }
    },
    draw() {
      const now = state.fleet.get(id) ?? { ...building, data_is_fresh: false };
      update(head, pageHeading(title, presentStatus(id)));
      update(
        overview,
        facts([
          [say('column.state'), stationState(now)],
          [say('station.delay'), delayOf(now)],
          [say('station.day'), percent(availability.last_day, 1)],
          [say('station.month'), percent(availability.last_30_days, 1)],
        ]),
        ...stationTroubles(now).map((trouble) => element('p', 'trouble', `✕ ${trouble}`)),
        availabilityStrip(availability.hours, timezone),
      );
      const standing = inOrderOfUrgency([...alerts.values()]).filter(
        (alert) => alert.kind === 'sensor' && alert.state === 'open',
      );
      faultPanel.hidden = standing.length === 0;
      faults.show(standing);
      update(channels, sensorTable(now), remark(say('station.mended-meaning')));
      update(
        reports,
        agents.size === 0 && remark(say('agent.none')),
        ...[...agents.values()].map((agent) => agentReport(agent, timezone, Date.now() + serverAhead)),
      );
    },
  };
}
