// All that surrounds a view.
import { alertBook } from '../alert-book.js';
import { element, part, update } from '../dom.js';
import { timeText } from '../format.js';
import { language, say } from '../language.js';
import { nameOf, state } from '../state.js';
import { alarmBar } from './alarm-bar.js';
import { drillBanners, troubleBanners } from './banners.js';
import { masthead } from './masthead.js';
import { siren } from './siren.js';

/** @typedef {{restart: () => void, redraw: () => void}} Page */

/**
 * @param {string} title of the view
 * @param {Page} page
 */
export function drawShell(title, page) {
  const lost = state.connection === 'lost';
  const calling = alertBook.calling();
  const real = calling.filter((alert) => !alert.drill);
  siren.follow(real);
  if (document.documentElement.lang !== language()) {
    // Setting it, even to the same, has every style worked out again.
    document.documentElement.lang = language();
  }
  document.body.classList.toggle('offline', lost);
  part('offline').hidden = !lost;
  update(
    part('offline'),
    lost && element('strong', '', `✕ ${say('offline.title')} `),
    lost && (state.heardAt === 0 ? say('offline.never') : say('offline.since', timeText(state.heardAt))),
  );
  update(part('masthead'), ...masthead(page));
  update(part('alarms'), ...alarmBar(real, page.redraw));
  update(part('trouble'), ...troubleBanners(), ...drillBanners(calling, page.redraw));
  const worst = real.length > 0 && `${say(`status.${real[0].level}`)}: ${nameOf(real[0].building)}`;
  update(part('announcement'), worst);
  const heading = [lost && `✕ ${say('offline.title')}`, worst && `■ ${worst}`, title, 'isowatch']
    .filter(Boolean)
    .join(' – ');
  if (document.title !== heading) {
    document.title = heading;
  }
}
