// One building over the years: its frequencies, its bearings' life and its inspections.
import { apiAddress, get } from '../api.js';
import { div, element, update, withAttributes } from '../dom.js';
import { lifePanel } from '../history/bearing-life.js';
import { testsPanel } from '../history/bearing-tests.js';
import { seriesPanel } from '../history/daily-series.js';
import { inspectionsPanel } from '../history/inspections.js';
import { modesPanel } from '../history/modes.js';
import { replacementsPanel } from '../history/replacements.js';
import { language, say } from '../language.js';
import { nameOf, zoneOf } from '../state.js';
import { tagsOf } from '../widgets/badge.js';
import { dropdown, link } from '../widgets/controls.js';
import { pageHeading, panel, remark } from '../widgets/layout.js';
import { presentStatus } from '../widgets/summary.js';

/** @import {View, ViewContext} from '../types.js' */
/** @import {BearingLog, BuildingHistory} from '../history/types.js' */

/**
 * @param {string} id
 * @param {BuildingHistory | null} record
 * @returns {HTMLElement}
 */
function yearlyReport(id, record) {
  const now = new Date().getFullYear();
  const starts = [...(record?.frequency ?? []), ...(record?.acceleration ?? [])].map(
    (each) => each.epoch_s[0],
  );
  const first = Math.min(now - 1, ...starts.map((start) => new Date(start * 1000).getFullYear()));
  const years = Array.from({ length: now - first + 1 }, (_, index) => String(now - index));
  const pdf = withAttributes({ class: 'button', download: '' }, link('', say('years.report')));
  const point = () =>
    (pdf.href = apiAddress(`buildings/${id}/report.pdf?year=${year.value}&lang=${language()}`));
  const year = dropdown(
    say('years.year'),
    years.map((each) => [each, each]),
    point,
  );
  point();
  return element('div', 'buttons', year, pdf);
}

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function historyView({ id, signal, redrawAfter }) {
  const title = say('years.title', nameOf(id));
  const head = div();
  const body = element('div', 'column');
  let drawn = new AbortController();
  signal.addEventListener('abort', () => drawn.abort());

  // The log must stay in reach while the time series are not, as it is what closes a verdict.
  async function load() {
    const { inspections } = await get(`buildings/${id}/inspections`, signal);
    /** @type {BearingLog} */
    const log = await get(`buildings/${id}/bearing-log`, signal);
    /** @type {BuildingHistory | null} */
    const record = await get(`buildings/${id}/history`, signal).catch(() => null);
    drawn.abort();
    drawn = new AbortController();
    const reload = () => redrawAfter(load());
    const logs = [
      inspectionsPanel(id, inspections, record?.next_inspection ?? null, reload),
      ...(log.layers.length > 0
        ? [replacementsPanel(id, log, reload), testsPanel(id, log.tests, reload)]
        : []),
    ];
    if (record === null) {
      body.replaceChildren(panel('', say('years.unavailable'), [], remark(say('years.later'))), ...logs);
      return;
    }
    body.replaceChildren(
      element('div', 'heading', ...tagsOf(record), yearlyReport(id, record)),
      modesPanel(record, zoneOf(id), drawn.signal, reload),
      seriesPanel(record, drawn.signal),
      ...record.life.map((life) => lifePanel(life, zoneOf(id))),
      ...logs,
    );
  }

  await load();
  return {
    title,
    element: element('div', 'years', head, body),
    onMessage(message) {
      if (message.type === 'alert' && message.alert.building === id && message.alert.kind === 'ageing') {
        redrawAfter(load());
      }
    },
    draw: () => update(head, pageHeading(title, presentStatus(id))),
  };
}
