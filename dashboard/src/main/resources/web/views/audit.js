// Who did what, the newest first.
import { element, update } from '../dom.js';
import { time } from '../format.js';
import { say, term } from '../language.js';
import { pageHeading } from '../widgets/layout.js';
import { Pager } from '../widgets/pager.js';
import { liveTable } from '../widgets/rows.js';

/** @import {View, Visit} from '../types.js' */

/** @typedef {Record<'time' | 'action' | 'outcome', string> & Record<'user' | 'address' | 'subject', string | null>} Entry */

/**
 * @param {Visit} visit
 * @returns {Promise<View>}
 */
export async function auditView(visit) {
  /** @type {(Entry & {id: string})[]} */
  const entries = [];
  const pager = new Pager('audit?limit=100', 'entries', visit, (/** @type {Entry} */ entry) =>
    entries.push({ ...entry, id: String(entries.length) }),
  );
  const list = liveTable(
    'labelled audit',
    [
      say('column.time'),
      say('audit.user'),
      say('audit.address'),
      say('audit.action'),
      say('audit.subject'),
      say('audit.outcome'),
    ],
    () => [],
    (/** @type {Entry & {id: string}} */ entry) => [
      time(entry.time),
      entry.user,
      entry.address,
      term('action', entry.action),
      entry.subject,
      term('result', entry.outcome),
    ],
  );
  const more = element('div', '');
  await pager.readPage();
  return {
    title: say('audit.title'),
    element: element(
      'div',
      '',
      pageHeading(say('audit.title')),
      element('section', 'panel', list.element, more),
    ),
    draw() {
      list.show(entries);
      update(more, pager.moreButton());
    },
  };
}
