// Every building, the worst first.
import { element, update } from '../dom.js';
import { summary } from '../widgets/summary.js';

/** @import {Summary, View} from '../types.js' */

/** @returns {View} */
export function fleetView() {
  const list = element('ol', 'fleet');

  /** @type {Map<string, HTMLAnchorElement>} kept, so that a link keeps its focus as figures change */
  const links = new Map();

  /** @type {Summary[]} */
  let buildings = [];

  /** @param {boolean} connected */
  function draw(connected) {
    buildings.forEach((building, place) => {
      const link = links.get(building.id) ?? newLink(building.id);
      update(link, summary(building, connected));
      if (list.children[place] !== link.parentElement) {
        list.insertBefore(link.parentElement ?? link, list.children[place] ?? null);
      }
    });
  }

  /** @param {string} id */
  function newLink(id) {
    const link = element('a', '');
    link.href = `#/building/${id}`;
    list.append(element('li', '', link));
    links.set(id, link);
    return link;
  }

  document.title = 'isowatch';
  return {
    element: element('div', '', element('h1', '', 'Buildings'), list),
    hear(message) {
      if (message.type === 'fleet') {
        buildings = message.fleet;
        draw(true);
      }
    },
    loseConnection: () => draw(false),
    close() {},
  };
}
