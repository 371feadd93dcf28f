// A long list that is shown anew every second, and rebuilds only the rows that changed.
import { div, element, keyed, update } from '../dom.js';
import { say } from '../language.js';
import { cellsOf, remark, tableAround } from './layout.js';

/** @import {Child} from '../dom.js' */

/** @template {{id: string}} Item */
export class LiveRows {
  /** @type {Map<string, {row: HTMLElement, inputs: string}>} */
  #rows = new Map();

  #inputsOf;
  #contentOf;

  /**
   * @param {HTMLOListElement | HTMLTableSectionElement} list
   * @param {(item: Item) => unknown[]} inputsOf all that a row's content depends on
   * @param {(item: Item) => Child[]} contentOf
   */
  constructor(list, inputsOf, contentOf) {
    this.element = list;
    this.#inputsOf = inputsOf;
    this.#contentOf = contentOf;
  }

  /** @param {Item[]} items */
  show(items) {
    const before = this.#rows;
    this.#rows = new Map();
    const rows = items.map((item) => {
      const old = before.get(item.id);
      const row =
        old?.row ?? keyed(item.id, element(this.element instanceof HTMLOListElement ? 'li' : 'tr', ''));
      const inputs = JSON.stringify(this.#inputsOf(item));
      if (inputs !== old?.inputs) {
        update(row, ...this.#contentOf(item));
      }
      this.#rows.set(item.id, { row, inputs });
      return row;
    });
    update(this.element, ...rows);
  }
}

/**
 * @template {{id: string}} Item
 * @param {string} className
 * @param {string[]} headings
 * @param {(item: Item) => unknown[]} inputsOf all that a row's cells depend on
 * @param {(item: Item) => Child[]} contentOf
 * @returns {{element: HTMLElement, show: (items: Item[]) => void}}
 */
export function liveTable(className, headings, inputsOf, contentOf) {
  const rows = new LiveRows(element('tbody', ''), inputsOf, (item) => cellsOf(headings, contentOf(item)));
  const whole = tableAround(`cards ${className}`, headings, rows.element);
  const none = remark(say('list.none'));
  return {
    element: div(whole, none),
    show(items) {
      rows.show(items);
      whole.hidden = items.length === 0;
      none.hidden = items.length > 0;
    },
  };
}
