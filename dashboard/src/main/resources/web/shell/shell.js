// All that surrounds a view.
import { alertStore } from '../alert-store.js';
import { byId, element, update } from '../dom.js';
import { timeText } from '../format.js';
import { language, say } from '../language.js';
import { nameOf, state } from '../state.js';
import { alarmBar } from './alarm-bar.js';
import { drillBanners, troubleBanners } from './banners.js';
import { masthead } from './masthead.js';
import { siren } from './siren.js';

/** @typedef {{restart: () => void, redraw: () => void}} ShellActions */

/**
 * @param {string} title of the view
 * @param {ShellActions} actions
 */
export function drawShell(title, actions) {
  const lost = state.connection === 'lost';
  const unacknowledged = alertStore.unacknowledged();
  const real = unacknowledged.filter((alert) => !alert.drill);
  siren.soundFor(real);
  if (document.documentElement.lang !== language()) {
    // Setting it, even to the same, has every style worked out again.
    document.documentElement.lang = language();
  }
  document.body.classList.toggle('offline', lost);
  byId('offline').hidden = !lost;
  update(
    byId('offline'),
    lost && element('strong', '', `✕ ${say('offline.title')} `),
    lost &&
      (state.lastMessageAt === 0
        ? say('offline.never')
        : say('offline.since', timeText(state.lastMessageAt))),
  );
  update(byId('masthead'), ...masthead(actions));
  update(byId('alarms'), ...alarmBar(real, actions.redraw));
  update(byId('trouble'), ...troubleBanners(), ...drillBanners(unacknowledged, actions.redraw));
  const worst = real.length > 0 && `${say(`status.${real[0].level}`)}: ${nameOf(real[0].building)}`;
  update(byId('announcement'), worst);
  const heading = [lost && `✕ ${say('offline.title')}`, worst && `■ ${worst}`, title, 'isowatch']
    .filter(Boolean)
    .join(' – ');
  if (document.title !== heading) {
    document.title = heading;
  }
}
