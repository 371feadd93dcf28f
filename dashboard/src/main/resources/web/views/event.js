// One event, with its assessment as soon as there is one.
import { get, getIfAny } from '../api.js';
import { assessmentPanels } from '../assessment/assessment.js';
import { div, element, update } from '../dom.js';
import { markBanner, markButton } from '../earthquake/event-edits.js';
import { time } from '../format.js';
import { say } from '../language.js';
import { nameOf, zoneOf } from '../state.js';
import { badge, eventStatus, tagsOf } from '../widgets/badge.js';
import { dropdown, link } from '../widgets/controls.js';
import { fileLinks, peakInWords } from '../widgets/events.js';
import { pageHeading } from '../widgets/layout.js';
import { presentStatus, worseEventBanner } from '../widgets/summary.js';

/** @import {EventSummary, View, ViewContext} from '../types.js' */

/**
 * @param {ViewContext} context
 * @returns {Promise<View>}
 */
export async function eventView({ id, signal, redrawAfter }) {
  /** @type {EventSummary} */
  let event = await get(`events/${id}/summary`, signal);
  let shown = 0;
  let wanted = 0;
  let drawn = new AbortController();
  // Traffic that an earlier release stored is in no earthquake.
  const earthquakeLink =
    !event.drill &&
    (event.no_earthquake !== null || (await getIfAny(`earthquakes/${id}`, signal)) !== null) &&
    link(`#/earthquake/${id}`, say('quake.open'));
  const head = div();
  const body = div();
  const revisions = dropdown(say('event.revision-label'), [], () =>
    redrawAfter(show(Number(revisions.value))),
  );
  signal.addEventListener('abort', () => drawn.abort());

  /** @param {number} revision */
  async function show(revision) {
    const next = new AbortController();
    wanted = revision;
    const assessment = await get(`events/${id}?revision=${revision}`, signal);
    const files = fileLinks(`events/${id}`, { revision, waveforms: !event.drill });
    const panels = await assessmentPanels(assessment, event.drill ? 'drill' : 'real', files, next.signal);
    if (revision !== wanted) {
      next.abort();
      return;
    }
    body.replaceChildren(panels);
    drawn.abort();
    drawn = next;
    shown = revision;
  }

  /** @returns {(HTMLElement | false)[]} why what is shown may not be the last word */
  function cautions() {
    const live = link(`#/${event.drill ? 'drill' : 'building'}/${event.building}`, say('event.follow'));
    const reason = shown === 0 ? 'event.unassessed' : 'event.reassessing';
    return [
      event.drill
        ? element('p', 'banner drill', element('strong', '', say('drill.page')))
        : worseEventBanner(event.building, id),
      (event.awaiting_assessment || shown === 0) &&
        element(
          'section',
          'panel pending',
          element('p', '', badge(eventStatus(event), event.drill), ` ${say(reason)} `, live),
          element('p', '', peakInWords(event)),
        ),
      shown > 0 &&
        shown < event.revision &&
        element('p', 'banner', element('strong', '', say('event.superseded', shown, event.revision))),
    ];
  }

  if (event.revision > 0) {
    await show(event.revision);
  }
  const title = event.drill
    ? say('drill.title', nameOf(event.building))
    : say('event.title', nameOf(event.building));
  return {
    title,
    element: div(head, revisions, body),
    onMessage(message) {
      if (message.type === 'event' && message.event.id === id) {
        const revised = message.event.revision > event.revision;
        event = message.event;
        if (revised) {
          redrawAfter(show(event.revision));
        }
      }
    },
    draw() {
      update(
        head,
        pageHeading(
          title,
          presentStatus(event.building),
          !event.no_earthquake && earthquakeLink,
          markButton(event),
        ),
        element('p', 'subtitle', time(event.start, zoneOf(event.building)), ...tagsOf(event)),
        markBanner(event),
        ...cautions(),
      );
      body.classList.toggle(
        'outdated',
        event.awaiting_assessment || shown < event.revision || worseEventBanner(event.building, id) !== false,
      );
      revisions.hidden = event.revision < 2;
      if (revisions.length !== event.revision) {
        const numbers = Array.from({ length: event.revision }, (_, index) => event.revision - index);
        revisions.replaceChildren(
          ...numbers.map((each) => new Option(say('event.revision', each), String(each))),
        );
      }
    },
  };
}
