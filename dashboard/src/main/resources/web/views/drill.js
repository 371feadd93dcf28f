// A drill as it runs, on a page of its own so that it never shares one with the building's real figures.
import { get } from '../api.js';
import { element, update } from '../dom.js';
import { say } from '../language.js';
import { state } from '../state.js';
import { badge } from '../widgets/badge.js';
import { pageHeading, panel } from '../widgets/layout.js';
import { Motion } from '../widgets/motion.js';
import { presentStatus } from '../widgets/summary.js';

/** @import {Building, EventSummary, View, Visit} from '../types.js' */

/**
 * @param {Visit} visit
 * @returns {Promise<View>}
 */
export async function drillView(visit) {
  const { id, signal } = visit;
  /** @type {[Building, {events: EventSummary[]}]} */
  const [building, { events }] = await Promise.all([
    get(`buildings/${id}`, signal),
    get(`events?building=${id}&drills=true`, signal),
  ]);
  const motion = new Motion(building, true, visit);
  const drills = events.filter((event) => event.drill);
  drills.forEach((event) => motion.events.set(event.id, event));
  if (drills.length > 0) {
    await motion.catchUp(drills[0].id);
  }
  const title = say('drill.title', building.name);
  const head = element('div', '');
  motion.traces.element.classList.add('unisolated');
  return {
    title,
    element: element(
      'div',
      '',
      head,
      element(
        'div',
        'panels drill',
        motion.peaks,
        motion.orbits,
        motion.traces.element,
        panel('wide', say('profile.title'), [], motion.profiles),
      ),
    ),
    hear(message) {
      if (message.type === 'drill') {
        motion.addReading(message.drill);
      } else if (message.type === 'event' && message.event.building === id && message.event.drill) {
        motion.addEvent(message.event);
      }
    },
    draw() {
      const drill = state.fleet.get(id)?.drill;
      update(
        head,
        pageHeading(title, drill ? badge(drill.status, true) : say('drill.over'), presentStatus(id)),
      );
      motion.draw();
    },
  };
}
