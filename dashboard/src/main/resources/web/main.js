// Shows the view that the address names, and rebuilds it whenever the connection returns.
import { element } from './dom.js';
import { listen } from './live.js';
import { buildingView } from './views/building.js';
import { fleetView } from './views/fleet.js';

/** @import {Message, View} from './types.js' */

const main = /** @type {HTMLElement} */ (document.getElementById('view'));
const banner = /** @type {HTMLElement} */ (document.getElementById('offline'));
const trouble = /** @type {HTMLElement} */ (document.getElementById('trouble'));

/** @type {View | null} */
let view = null;
let stopListening = () => {};

/** @param {boolean} offline */
function showOffline(offline) {
  banner.hidden = !offline;
  document.body.classList.toggle('offline', offline);
  if (offline) {
    view?.loseConnection();
  }
}

/** @param {string[]} problems of the service itself */
function showProblems(problems) {
  trouble.hidden = problems.length === 0;
  const text = `isowatch itself is not working properly, so results may be missing: ${problems.join('; ')}`;
  if (trouble.textContent !== text) {
    trouble.textContent = text;
  }
}

function route() {
  const building = /^#\/building\/([a-z0-9-]+)$/.exec(location.hash)?.[1] ?? null;
  stopListening();
  view?.close();
  view = null;
  main.replaceChildren(element('p', 'quiet', 'Connecting…'));
  stopListening = listen(building, {
    async open(signal) {
      const fresh = building === null ? fleetView() : await buildingView(building, signal);
      view?.close();
      view = fresh;
      main.replaceChildren(fresh.element);
      showOffline(false);
    },
    hear: (/** @type {Message} */ message) =>
      message.type === 'problems' ? showProblems(message.problems) : view?.hear(message),
    lose: () => showOffline(true),
  });
}

window.addEventListener('hashchange', route);
route();
