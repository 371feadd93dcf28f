// A drill as it runs, on a page of its own so that it never shares one with the building's real figures.
import { get } from '../api.js';
import { div, element, update } from '../dom.js';
import { say } from '../language.js';
import { state } from '../state.js';
import { badge } from '../widgets/badge.js';
import { pageHeading, panel } from '../widgets/layout.js';
import { LiveEventPanels } from '../widgets/live-event.js';
import { presentStatus } from '../widgets/summary.js';

/** @import {Building, EventSummary, View, ViewContext} from '../types.js' */

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function drillView(context) {
  const { id, signal } = context;
  /** @type {[Building, {events: EventSummary[]}]} */
  const [building, { events }] = await Promise.all([
    get(`buildings/${id}`, signal),
    get(`events?building=${id}&drills=true`, signal),
  ]);
  const live = new LiveEventPanels(building, true, context);
  const drills = events.filter((event) => event.drill);
  drills.forEach((event) => live.events.set(event.id, event));
  if (drills.length > 0) {
    await live.catchUp(drills[0].id);
  }
  const title = say('drill.title', building.name);
  const head = div();
  live.traces.element.classList.add('unisolated');
  return {
    title,
    element: div(
      head,
      element(
        'div',
        'panels drill',
        live.peaks,
        live.orbits,
        live.traces.element,
        panel('wide', say('profile.title'), [], live.profiles),
      ),
    ),
    onMessage(message) {
      if (message.type === 'drill') {
        live.addReading(message.drill);
      } else if (message.type === 'event' && message.event.building === id && message.event.drill) {
        live.addEvent(message.event);
      }
    },
    draw() {
      const drill = state.fleet.get(id)?.drill;
      update(
        head,
        pageHeading(title, drill ? badge(drill.status, true) : say('drill.over'), presentStatus(id)),
      );
      live.draw();
    },
  };
}
