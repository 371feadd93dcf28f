// Who was sent an alert, and what came of it.
import { get } from '../api.js';
import { div, element, update } from '../dom.js';
import { time } from '../format.js';
import { say, sayEach, term } from '../language.js';
import { health } from './badge.js';
import { remark, table } from './layout.js';

/** @import {Delivery, Message, ViewContext} from '../types.js' */

/**
 * @param {Delivery[]} deliveries
 * @param {string | undefined} timeZone
 * @returns {HTMLElement}
 */
function deliveryTable(deliveries, timeZone) {
  const rows = deliveries.map(({ state: outcome, ...delivery }) => [
    element(
      'strong',
      '',
      delivery.recipient,
      delivery.escalation && element('span', 'tag', say('delivery.escalation')),
    ),
    delivery.channel,
    String(delivery.update),
    div(
      outcome === 'sent' || outcome === 'failed'
        ? health(outcome === 'sent', say(`outcome.${outcome}`))
        : term('outcome', outcome),
      delivery.error && remark(delivery.error),
    ),
    String(delivery.attempts),
    time(delivery.time, timeZone),
  ]);
  const headings = sayEach(
    'delivery.recipient',
    'delivery.channel',
    'alert.update',
    'column.state',
    'delivery.attempts',
    'column.time',
  );
  return rows.length === 0
    ? element('p', '', say('delivery.nobody'))
    : table('cards labelled', headings, rows);
}

export class Deliveries {
  element = element('div', 'deliveries');

  #alert;
  #context;
  #timeZone;
  #event;

  /** Answers can overtake each other; only the last one asked for is shown. */
  #asked = 0;

  /**
   * @param {string} alert its id, or a test message's
   * @param {ViewContext} context
   * @param {string} [timeZone]
   * @param {string | null} [event] whose assessment follows the alert
   */
  constructor(alert, context, timeZone, event) {
    this.#alert = alert;
    this.#context = context;
    this.#timeZone = timeZone;
    this.#event = event;
  }

  async load() {
    const asked = ++this.#asked;
    /** @type {Record<'deliveries' | 'assessment_deliveries', Delivery[]>} */
    const { deliveries, assessment_deliveries: followed } = await get(
      `alerts/${this.#alert}/deliveries`,
      this.#context.signal,
    );
    if (asked === this.#asked) {
      update(
        this.element,
        deliveryTable(deliveries, this.#timeZone),
        followed.length > 0 && element('h3', '', say('delivery.assessment')),
        followed.length > 0 && deliveryTable(followed, this.#timeZone),
      );
    }
  }

  /** @param {Message} message */
  onMessage(message) {
    if (
      message.type === 'delivery' &&
      [this.#alert, `${this.#event}-assessment`].includes(message.delivery.alert)
    ) {
      this.#context.redrawAfter(this.load());
    }
  }
}
