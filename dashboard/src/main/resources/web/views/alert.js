// One alert: how it grew, who was told, and who acknowledged it.
import { alertStore } from '../alert-store.js';
import { get } from '../api.js';
import { div, element, update, withAttributes } from '../dom.js';
import { DASH, time } from '../format.js';
import { messageOf, say, sayEach } from '../language.js';
import { nameOf, zoneOf } from '../state.js';
import { acknowledgementCell } from '../widgets/acknowledge.js';
import { stateOf } from '../widgets/alerts.js';
import { alertBadge, tagsOf, toneOf } from '../widgets/badge.js';
import { clearButton } from '../widgets/clear-fault.js';
import { downloadButton, link } from '../widgets/controls.js';
import { Deliveries } from '../widgets/deliveries.js';
import { facts, pageHeading, panel, table } from '../widgets/layout.js';
import { presentStatus } from '../widgets/summary.js';

/** @import {Alert, View, ViewContext} from '../types.js' */

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function alertView(context) {
  const { id, signal, redraw } = context;
  /** @type {{updates: Alert[]}} */
  const history = await get(`alerts/${id}`, signal);
  const updates = new Map(history.updates.map((alert) => [alert.update, alert]));
  const [first] = history.updates;
  const zone = zoneOf(first.building);
  const deliveries = new Deliveries(id, context, zone, first.event);
  history.updates.forEach((alert) => alertStore.add(alert));
  await deliveries.load();
  const title = say(first.drill ? 'alert.drill-title' : 'alert.title', nameOf(first.building));
  const head = element('div', 'column');
  const steps = div();

  /** @param {Alert} alert */
  function card(alert) {
    return element(
      'section',
      `panel verdict ${alert.drill ? 'drill' : alert.kind === 'sensor' ? 'absent' : toneOf(alert.level)}`,
      element('div', 'lead', alertBadge(alert), element('p', '', messageOf(alert), ...tagsOf(alert))),
      facts([
        [say('column.state'), stateOf(alert)],
        [say('alerts.raised'), time(alert.raised_at, zone)],
        [say('alerts.acknowledged'), acknowledgementCell(alert, redraw) || DASH],
      ]),
      element(
        'div',
        'buttons',
        withAttributes(
          { class: 'button' },
          alert.event === null
            ? alert.kind === 'ageing'
              ? link(`#/history/${alert.building}`, say('years.link'))
              : link(`#/station/${alert.building}`, say('station.link'))
            : link(`#/event/${alert.event}`, say('column.event')),
        ),
        clearButton(alert),
        downloadButton(`alerts/${id}/cap.xml`, 'CAP XML'),
      ),
    );
  }

  return {
    title,
    element: element(
      'div',
      'column',
      head,
      panel('', say('alert.deliveries'), [], deliveries.element),
      panel('', say('alert.updates'), [], steps),
    ),
    onMessage(message) {
      deliveries.onMessage(message);
      if (message.type === 'alert' && message.alert.id === id) {
        updates.set(message.alert.update, message.alert);
      }
    },
    draw() {
      update(head, pageHeading(title, presentStatus(first.building)), card(alertStore.latest(first)));
      const rows = [...updates.values()]
        .sort((one, other) => other.update - one.update)
        .map((alert) => [
          alertBadge(alert),
          `${alert.update} · ${stateOf(alert)}`,
          time(alert.updated_at, zone),
          messageOf(alert),
        ]);
      update(
        steps,
        table('cards', sayEach('alerts.level', 'alert.update', 'column.time', 'alerts.what'), rows),
      );
    },
  };
}
