// Alerts: first those that call for an acknowledgement, then all.
import { alertBook } from '../alert-book.js';
import { get } from '../api.js';
import { element, update } from '../dom.js';
import { say } from '../language.js';
import { alertTable, inOrderOfUrgency } from '../widgets/alerts.js';
import { pageHeading, panel } from '../widgets/layout.js';
import { Listing } from '../widgets/listing.js';

/** @import {Alert, View, Visit} from '../types.js' */

/**
 * @param {Visit} visit
 * @returns {Promise<View>}
 */
export async function alertsView(visit) {
  /** @type {Listing<Alert>} */
  const listing = new Listing('alerts', visit);
  const waiting = alertTable(true, visit.redraw);
  const waitingPanel = panel('waiting', say('alerts.waiting'), [], waiting.element);
  const others = alertTable(true, visit.redraw);
  const more = element('div', '');
  /** @type {[{alerts: Alert[]}, void]} */
  const [open] = await Promise.all([get('alerts?state=open&limit=1000', visit.signal), listing.load()]);
  return {
    title: say('menu.alerts'),
    element: element(
      'div',
      'column',
      pageHeading(say('menu.alerts'), ...listing.controls),
      waitingPanel,
      element('section', 'panel', others.element, more),
    ),
    hear: (message) => message.type === 'alert' && listing.offer(message.alert),
    draw() {
      // An open alert may be older than the pages that have been read.
      open.alerts.forEach((alert) => listing.items.has(alert.id) || listing.offer(alert));
      listing.items.forEach((alert) => alertBook.add(alert));
      const calling = alertBook
        .calling()
        .filter((alert) => !alert.drill && [alert.building, ''].includes(listing.building));
      // The worst of each event stands for it, as one acknowledgement covers them all.
      const worst = new Map(calling.toReversed().map((alert) => [alert.event ?? alert.id, alert]));
      waiting.show(calling.filter((alert) => worst.get(alert.event ?? alert.id) === alert));
      waitingPanel.hidden = calling.length === 0;
      others.show(inOrderOfUrgency([...listing.items.values()]));
      update(more, listing.moreButton());
    },
  };
}
