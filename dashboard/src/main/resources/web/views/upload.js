// The assessment of an uploaded record.
import { getIfAny } from '../api.js';
import { assessmentPanels } from '../assessment/assessment.js';
import { div, element, update } from '../dom.js';
import { time } from '../format.js';
import { say } from '../language.js';
import { nameOf, zoneOf } from '../state.js';
import { tagsOf } from '../widgets/badge.js';
import { fileLinks } from '../widgets/events.js';
import { bullets, pageHeading } from '../widgets/layout.js';
import { presentStatus } from '../widgets/summary.js';
import { receiptOf } from '../widgets/upload.js';
import { noteView } from './note.js';

/** @import {Assessment, View, ViewContext} from '../types.js' */

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function uploadView({ id, signal }) {
  /** @type {Assessment | null} */
  const assessment = await getIfAny(`uploads/${id}`, signal);
  if (assessment === null) {
    return noteView(say('upload.gone'));
  }
  const { building, start } = assessment;
  const receipt = receiptOf(id);
  const title = say('upload.title', nameOf(building));
  const head = div();
  return {
    title,
    element: div(
      head,
      element(
        'p',
        'subtitle',
        receipt && `${receipt.file} · `,
        start === null ? say('upload.undated') : time(start, zoneOf(building)),
        ...tagsOf(assessment),
      ),
      element(
        'section',
        'panel pending',
        element('strong', '', say('upload.apart')),
        bullets(receipt?.notes ?? []),
      ),
      await assessmentPanels(assessment, 'upload', fileLinks(`uploads/${id}`, {}), signal),
    ),
    draw: () => update(head, pageHeading(title, presentStatus(building))),
  };
}
