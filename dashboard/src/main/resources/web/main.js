// Shows the view that the address names, and rebuilds it whenever the connection returns.
import { element } from './dom.js';
import { listen } from './live.js';
import { buildingView } from './views/building.js';
import { fleetView } from './views/fleet.js';

/** @import {Message, View} from './types.js' */

const main = /** @type {HTMLElement} */ (document.getElementById('view'));
const banner = /** @type {HTMLElement} */ (document.getElementById('offline'));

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
    hear: (/** @type {Message} */ message) => view?.hear(message),
    lose: () => showOffline(true),
  });
}

window.addEventListener('hashchange', route);
route();
