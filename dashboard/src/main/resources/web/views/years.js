// One building over the years: its frequencies, its bearings' life and its inspections.
import { apiAddress, get } from '../api.js';
import { element, having, update } from '../dom.js';
import { language, say } from '../language.js';
import { nameOf, zoneOf } from '../state.js';
import { lifePanel } from '../upkeep/life.js';
import { modesPanel } from '../upkeep/modes.js';
import { seriesPanel } from '../upkeep/series.js';
import { visitsPanel } from '../upkeep/visits.js';
import { tagsOf } from '../widgets/badge.js';
import { choice, link } from '../widgets/controls.js';
import { pageHeading, panel, remark } from '../widgets/layout.js';
import { presentStatus } from '../widgets/summary.js';

/** @import {View, Visit} from '../types.js' */
/** @import {Upkeep} from '../upkeep/types.js' */

/**
 * @param {string} id
 * @param {Upkeep | null} record
 * @returns {HTMLElement}
 */
function yearlyReport(id, record) {
  const now = new Date().getFullYear();
  const starts = [...(record?.frequency ?? []), ...(record?.acceleration ?? [])].map(
    (each) => each.epoch_s[0],
  );
  const first = Math.min(now - 1, ...starts.map((start) => new Date(start * 1000).getFullYear()));
  const years = Array.from({ length: now - first + 1 }, (_, index) => String(now - index));
  const pdf = having({ class: 'button', download: '' }, link('', say('years.report')));
  const point = () =>
    (pdf.href = apiAddress(`buildings/${id}/report.pdf?year=${year.value}&lang=${language()}`));
  const year = choice(
    say('years.year'),
    years.map((each) => [each, each]),
    point,
  );
  point();
  return element('div', 'buttons', year, pdf);
}

/**
 * @param {Visit} visit
 * @returns {Promise<View>}
 */
export async function yearsView({ id, signal, follow }) {
  const title = say('years.title', nameOf(id));
  const head = element('div', '');
  const body = element('div', 'column');
  let drawn = new AbortController();
  signal.addEventListener('abort', () => drawn.abort());

  // The log must stay in reach while the time series are not, as it is what closes a verdict.
  async function load() {
    const { inspections } = await get(`buildings/${id}/inspections`, signal);
    /** @type {Upkeep | null} */
    const record = await get(`buildings/${id}/history`, signal).catch(() => null);
    drawn.abort();
    drawn = new AbortController();
    const visits = visitsPanel(id, inspections, record?.next_inspection ?? null, () => follow(load()));
    if (record === null) {
      body.replaceChildren(panel('', say('years.unavailable'), [], remark(say('years.later'))), visits);
      return;
    }
    body.replaceChildren(
      element('div', 'heading', ...tagsOf(record), yearlyReport(id, record)),
      modesPanel(record, zoneOf(id), drawn.signal, () => follow(load())),
      seriesPanel(record, drawn.signal),
      ...record.life.map((life) => lifePanel(life, zoneOf(id))),
      visits,
    );
  }

  await load();
  return {
    title,
    element: element('div', 'years', head, body),
    hear(message) {
      if (message.type === 'alert' && message.alert.building === id && message.alert.kind === 'ageing') {
        follow(load());
      }
    },
    draw: () => update(head, pageHeading(title, presentStatus(id))),
  };
}
