// Events, the newest first.
import { element, update } from '../dom.js';
import { say } from '../language.js';
import { mayActAs } from '../state.js';
import { button } from '../widgets/controls.js';
import { eventTable, newestFirst } from '../widgets/events.js';
import { pageHeading } from '../widgets/layout.js';
import { Listing } from '../widgets/listing.js';
import { askForUpload } from '../widgets/upload.js';

/** @import {EventSummary, View, Visit} from '../types.js' */

/**
 * @param {Visit} visit
 * @returns {Promise<View>}
 */
export async function eventsView(visit) {
  /** @type {Listing<EventSummary>} */
  const listing = new Listing('events', visit);
  const list = eventTable(true);
  const more = element('div', '');
  const upload =
    mayActAs('operator') && button('upload', say('upload.ask'), () => askForUpload(listing.building));
  await listing.load();
  return {
    title: say('menu.events'),
    element: element(
      'div',
      '',
      pageHeading(say('menu.events'), ...listing.controls, upload),
      element('section', 'panel', list.element, more),
    ),
    hear: (message) => message.type === 'event' && listing.offer(message.event),
    draw() {
      list.show(newestFirst([...listing.items.values()]));
      update(more, listing.moreButton());
    },
  };
}
