// Who did what, the newest first.
import { div, element, update } from '../dom.js';
import { time } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { pageHeading } from '../widgets/layout.js';
import { liveTable } from '../widgets/live-rows.js';
import { Pager } from '../widgets/pager.js';

/** @import {View, ViewContext} from '../types.js' */

/** @typedef {Record<'time' | 'action' | 'outcome', string> & Record<'user' | 'address' | 'subject', string | null>} Entry */

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function auditView(context) {
  /** @type {(Entry & {id: string})[]} */
  const entries = [];
  const pager = new Pager('audit?limit=100', 'entries', context, (/** @type {Entry} */ entry) =>
    entries.push({ ...entry, id: String(entries.length) }),
  );
  const list = liveTable(
    'labelled audit',
    sayEach('column.time', 'audit.user', 'audit.address', 'audit.action', 'audit.subject', 'audit.outcome'),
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
  const more = div();
  await pager.readPage();
  return {
    title: say('audit.title'),
    element: div(pageHeading(say('audit.title')), element('section', 'panel', list.element, more)),
    draw() {
      list.show(entries);
      update(more, pager.moreButton());
    },
  };
}
