// What a list of events or alerts is narrowed to.
import { element } from '../dom.js';
import { say } from '../language.js';
import { buildingOptions, dropdown, input } from './controls.js';
import { Pager } from './pager.js';

/** @import {ViewContext} from '../types.js' */

/** Kept from one page to the next. */
let withDrills = false;

/**
 * @template {{id: string, building: string, drill: boolean}} Item
 */
export class FilteredList {
  /** @type {Map<string, Item>} */
  items = new Map();

  #context;
  #key;
  #pager;

  /** Drills are listed only on request. */
  #drills = input({ type: 'checkbox', name: 'drills', checked: withDrills });

  /**
   * @param {'events' | 'alerts'} key
   * @param {ViewContext} context whose id is the building, if there is just one
   */
  constructor(key, context) {
    this.#key = key;
    this.#context = context;
    this.#pager = this.#newPager();
    const which = dropdown(
      say('column.building'),
      [['', say('list.all-buildings')], ...buildingOptions()],
      () => {
        // Not a new page, which would take the focus from someone who is stepping through the choices.
        history.replaceState(null, '', `#/${key}/${which.value}`);
        this.#context = { ...context, id: which.value };
        this.#startOver();
      },
    );
    which.value = context.id;
    this.#drills.onchange = () => {
      withDrills = this.#drills.checked;
      this.#startOver();
    };
    this.controls = [which, element('label', 'tick', this.#drills, say('list.drills'))];
  }

  get building() {
    return this.#context.id;
  }

  /** @returns {Pager<Item>} */
  #newPager() {
    const items = new Map();
    this.items = items;
    const path = `${this.#key}?drills=${withDrills}${this.building && `&building=${this.building}`}`;
    return new Pager(
      path,
      this.#key,
      this.#context,
      (item) => items.has(item.id) || items.set(item.id, item),
    );
  }

  #startOver() {
    this.#pager = this.#newPager();
    this.#context.redrawAfter(this.load());
  }

  load() {
    return this.#pager.readPage();
  }

  /** @param {Item} item that was pushed; kept only if it belongs in the list */
  offer(item) {
    if ((this.building === '' || item.building === this.building) && (withDrills || !item.drill)) {
      this.items.set(item.id, item);
    }
  }

  moreButton() {
    return this.#pager.moreButton();
  }
}
