// Links, buttons and fields.
import { apiAddress } from '../api.js';
import { element, keyed, withAttributes } from '../dom.js';
import { say } from '../language.js';
import { nameOf, state } from '../state.js';

/** @import {Summary} from '../types.js' */

/** @import {Child} from '../dom.js' */

/**
 * @param {string} address
 * @param {...Child} content
 * @returns {HTMLAnchorElement}
 */
export function link(address, ...content) {
  return withAttributes({ href: address }, element('a', '', ...content));
}

/**
 * @param {string} path after /api/v1/
 * @param {string} label
 * @returns {HTMLAnchorElement}
 */
export function downloadButton(path, label) {
  return withAttributes({ class: 'button', download: '' }, link(apiAddress(path), label));
}

/**
 * @param {string} building
 * @returns {HTMLAnchorElement}
 */
export function buildingLink(building) {
  return link(`#/building/${building}`, nameOf(building));
}

/**
 * @param {string} key what it does, so that an update never turns a focused button into another
 * @param {string} label
 * @param {() => unknown} action
 * @returns {HTMLButtonElement}
 */
export function button(key, label, action) {
  const made = withAttributes({ type: 'button' }, element('button', '', label));
  made.onclick = action;
  return keyed(key, made);
}

/**
 * @param {string} label for screen readers
 * @param {[value: string, label: string][]} options
 * @param {() => unknown} [onChange]
 * @returns {HTMLSelectElement}
 */
export function dropdown(label, options, onChange) {
  const select = element('select', '', ...options.map(([value, text]) => new Option(text, value)));
  select.ariaLabel = label;
  select.onchange = onChange ?? null;
  return select;
}

/** @returns {[value: string, label: string][]} by name */
export function buildingOptions() {
  return [...state.fleet.values()]
    .sort((one, other) => one.name.localeCompare(other.name))
    .map(({ id, name }) => [id, name]);
}

/**
 * @param {Record<string, string | number | boolean>} attributes
 * @returns {HTMLInputElement}
 */
export function input(attributes) {
  return withAttributes(attributes, element('input', ''));
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @returns {HTMLLabelElement}
 */
export function field(label, control) {
  return element('label', 'field', element('span', '', label), control);
}

/**
 * @param {string} query
 * @param {Summary} building
 * @returns {boolean} true if every word is in its name, id or location
 */
export function matches(query, building) {
  const fold = (/** @type {string} */ text) => text.toLowerCase().replaceAll('ё', 'е');
  const text = fold(`${building.name} ${building.id} ${building.location ?? ''}`);
  return fold(query)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/**
 * @param {() => void} onInput
 * @returns {HTMLInputElement}
 */
export function searchBox(onInput) {
  const box = input({ type: 'search', placeholder: say('fleet.search'), 'aria-label': say('fleet.search') });
  box.oninput = onInput;
  return box;
}

/**
 * @param {string} building to start with; if empty, the user must choose, so that none is taken by accident
 * @returns {HTMLSelectElement}
 */
export function buildingChoice(building) {
  const select = dropdown(say('column.building'), [['', say('list.choose')], ...buildingOptions()]);
  select.value = building;
  return withAttributes({ name: 'building', required: true }, select);
}
