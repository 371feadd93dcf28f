// Alerts: first those that call for an acknowledgement, then all.
import { alertStore } from '../alert-store.js';
import { get } from '../api.js';
import { div, element, update } from '../dom.js';
import { say } from '../language.js';
import { alertTable, inOrderOfUrgency } from '../widgets/alerts.js';
import { FilteredList } from '../widgets/filtered-list.js';
import { pageHeading, panel } from '../widgets/layout.js';

/** @import {Alert, View, ViewContext} from '../types.js' */

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function alertsView(context) {
  /** @type {FilteredList<Alert>} */
  const filtered = new FilteredList('alerts', context);
  const waiting = alertTable(true, context.redraw);
  const waitingPanel = panel('waiting', say('alerts.waiting'), [], waiting.element);
  const others = alertTable(true, context.redraw);
  const more = div();
  /** @type {[{alerts: Alert[]}, void]} */
  const [open] = await Promise.all([get('alerts?state=open&limit=1000', context.signal), filtered.load()]);
  return {
    title: say('menu.alerts'),
    element: element(
      'div',
      'column',
      pageHeading(say('menu.alerts'), ...filtered.controls),
      waitingPanel,
      element('section', 'panel', others.element, more),
    ),
    onMessage: (message) => message.type === 'alert' && filtered.offer(message.alert),
    draw() {
      // An open alert may be older than the pages that have been read.
      open.alerts.forEach((alert) => filtered.items.has(alert.id) || filtered.offer(alert));
      filtered.items.forEach((alert) => alertStore.add(alert));
      const unacknowledged = alertStore
        .unacknowledged()
        .filter((alert) => !alert.drill && [alert.building, ''].includes(filtered.building));
      // The worst of each event stands for it, as one acknowledgement covers them all.
      const worst = new Map(unacknowledged.toReversed().map((alert) => [alert.event ?? alert.id, alert]));
      waiting.show(unacknowledged.filter((alert) => worst.get(alert.event ?? alert.id) === alert));
      waitingPanel.hidden = unacknowledged.length === 0;
      others.show(inOrderOfUrgency([...filtered.items.values()]));
      update(more, filtered.moreButton());
    },
  };
}
