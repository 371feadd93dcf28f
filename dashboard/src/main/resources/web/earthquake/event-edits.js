// An operator's word on events: that one was no earthquake, or that a stretch of the archive is one.
import { describeFailure, getIfAny, send } from '../api.js';
import { element } from '../dom.js';
import { localTime, timeText } from '../format.js';
import { language, say } from '../language.js';
import { mayActAs, zoneOf } from '../state.js';
import { buildingChoice, button, field, input } from '../widgets/controls.js';
import { authorField, closeDialog, showDialog, showFormDialog } from '../widgets/form.js';
import { remark } from '../widgets/layout.js';

/** @import {EventSummary} from '../types.js' */

const POLL_MS = 1000;
const MOST_POLLS = 60;

/** @param {EventSummary} event */
function showMarkDialog(event) {
  const reason = input({ name: 'reason', required: true, maxlength: 500 });
  const author = authorField();

  async function submit() {
    await send('POST', `events/${event.id}/no-earthquake?lang=${language()}`, {
      name: author.name(),
      reason: reason.value.trim(),
    });
    closeDialog();
  }

  showFormDialog(
    say('mark.ask'),
    [remark(say('mark.about'))],
    say('form.save'),
    [field(say('maintenance.reason'), reason), author.row],
    submit,
  );
}

/** @param {EventSummary} event */
async function unmark(event) {
  try {
    await send('DELETE', `events/${event.id}/no-earthquake`);
  } catch (failure) {
    showDialog(
      say('mark.undo'),
      element('p', 'error', describeFailure(failure)),
      button('close', say('form.close'), closeDialog),
    );
  }
}

/**
 * @param {EventSummary} event
 * @returns {HTMLElement | false} the change comes back as a pushed event
 */
export function markButton(event) {
  if (!mayActAs('operator') || event.drill || event.awaiting_assessment) {
    return false;
  }
  return event.no_earthquake
    ? button('unmark', say('mark.undo'), () => unmark(event))
    : button('mark', say('mark.ask'), () => showMarkDialog(event));
}

/**
 * @param {EventSummary} event
 * @returns {HTMLElement | false}
 */
export function markBanner({ no_earthquake: mark, building }) {
  return (
    mark !== null &&
    element(
      'p',
      'banner',
      element('strong', '', say('mark.banner', mark.name, timeText(mark.time, zoneOf(building)))),
      ` ${mark.reason}`,
    )
  );
}

/**
 * @param {string} id
 * @returns {Promise<boolean>} false if the event has not come in a minute
 */
async function eventAppears(id) {
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    if ((await getIfAny(`events/${id}`, new AbortController().signal)) !== null) {
      return true;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  return false;
}

/** @param {string} building to start with, or empty */
export function showMakeEventDialog(building) {
  const { zone } = localTime(Date.now());
  const which = buildingChoice(building);
  const from = input({ name: 'from', type: 'datetime-local', step: 1, required: true });
  const length = input({ name: 'length', type: 'number', min: 10, max: 900, value: 120, required: true });

  async function submit() {
    const start = new Date(from.value);
    const { id } = await send('POST', `buildings/${which.value}/events?lang=${language()}`, {
      from: start.toISOString(),
      until: new Date(start.getTime() + 1000 * length.valueAsNumber).toISOString(),
    });
    if (!(await eventAppears(id))) {
      return say('make.waiting');
    }
    // Someone who has closed the dialog has moved on.
    if (from.isConnected) {
      closeDialog();
      location.hash = `#/event/${id}`;
    }
    return undefined;
  }

  const fields = [
    field(say('column.building'), which),
    field(say('make.from', zone), from),
    field(say('make.length'), length),
  ];
  showFormDialog(say('make.ask'), [remark(say('make.about'))], say('make.submit'), fields, submit);
}
