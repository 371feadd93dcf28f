// The readings that a building's page draws: the last minute, and all of one event.

/** @import {Reading} from './types.js' */

const RECENT_MS = 60000;

export class ReadingHistory {
  /** @type {Reading[]} */
  recent = [];

  /** @type {Reading[]} */
  ofEvent = [];

  /** @param {Reading} reading one that is already held changes nothing */
  add(reading) {
    const time = Date.parse(reading.time);
    if (reading.event !== null) {
      const last = this.ofEvent.at(-1);
      if (last?.event?.id !== reading.event.id) {
        this.ofEvent = [reading];
      } else if (time > Date.parse(last.time) || (reading.event.ended && !last.event.ended)) {
        this.ofEvent.push(reading);
      }
    }
    // Readings that are later than this one belong to a clock that has since been set back.
    this.recent = this.recent.filter((held) => {
      const age = time - Date.parse(held.time);
      return age > 0 && age <= RECENT_MS;
    });
    this.recent.push(reading);
  }
}
