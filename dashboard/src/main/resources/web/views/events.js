// Events, the newest first.
import { div, element, update } from '../dom.js';
import { showMakeEventDialog } from '../earthquake/event-edits.js';
import { say } from '../language.js';
import { mayActAs } from '../state.js';
import { button } from '../widgets/controls.js';
import { eventTable, newestFirst } from '../widgets/events.js';
import { FilteredList } from '../widgets/filtered-list.js';
import { pageHeading } from '../widgets/layout.js';
import { showUploadDialog } from '../widgets/upload.js';

/** @import {EventSummary, View, ViewContext} from '../types.js' */

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function eventsView(context) {
  /** @type {FilteredList<EventSummary>} */
  const filtered = new FilteredList('events', context);
  const list = eventTable(true);
  const more = div();
  const upload =
    mayActAs('operator') && button('upload', say('upload.ask'), () => showUploadDialog(filtered.building));
  const make =
    mayActAs('operator') && button('make', say('make.ask'), () => showMakeEventDialog(filtered.building));
  await filtered.load();
  return {
    title: say('menu.events'),
    element: div(
      pageHeading(say('menu.events'), ...filtered.controls, upload, make),
      element('section', 'panel', list.element, more),
    ),
    onMessage: (message) => message.type === 'event' && filtered.offer(message.event),
    draw() {
      list.show(newestFirst([...filtered.items.values()]));
      update(more, filtered.moreButton());
    },
  };
}
