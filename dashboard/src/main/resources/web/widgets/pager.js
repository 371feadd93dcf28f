// A list of the API that is read a page at a time.
import { get } from '../api.js';
import { element } from '../dom.js';
import { say } from '../language.js';
import { button } from './controls.js';

/** @import {ViewContext} from '../types.js' */

/** @template Item */
export class Pager {
  /** @type {number | null} */
  #offset = 0;

  #reading = false;
  #path;
  #key;
  #context;
  #take;

  /**
   * @param {string} path with its query, which must have at least one parameter
   * @param {string} key of the list in the answer
   * @param {ViewContext} context
   * @param {(item: Item) => void} take
   */
  constructor(path, key, context, take) {
    this.#path = path;
    this.#key = key;
    this.#context = context;
    this.#take = take;
  }

  async readPage() {
    this.#reading = true;
    const page = await get(`${this.#path}&offset=${this.#offset}`, this.#context.signal);
    page[this.#key].forEach(this.#take);
    this.#offset = page.next_offset;
    this.#reading = false;
  }

  /** @returns {HTMLElement | false} */
  moreButton() {
    const more = () => this.#reading || this.#context.redrawAfter(this.readPage());
    return this.#offset !== null && element('p', '', button('more', say('list.more'), more));
  }
}
