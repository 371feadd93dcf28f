// Headings, panels and tables.
import { div, element, keyed, withAttributes } from '../dom.js';
import { keepUnitsAttached, say } from '../language.js';

/** @import {Child} from '../dom.js' */

/**
 * @param {string} title
 * @param {...Child} controls
 * @returns {HTMLElement}
 */
export function pageHeading(title, ...controls) {
  return element('header', 'heading', element('h1', '', title), ...controls);
}

/**
 * @param {string} className
 * @param {string} title
 * @param {Child[]} controls beside the title
 * @param {...Child} content
 * @returns {HTMLElement}
 */
export function panel(className, title, controls, ...content) {
  const head = element('header', 'heading', element('h2', '', title), ...controls);
  return element('section', `panel ${className}`, head, ...content);
}

/**
 * @param {...Child} content
 * @returns {HTMLElement}
 */
export function remark(...content) {
  return element('p', 'quiet', ...content);
}

/**
 * @param {string[]} sentences
 * @returns {HTMLElement}
 */
export function bullets(sentences) {
  return element('ul', '', ...sentences.map((sentence) => element('li', '', keepUnitsAttached(sentence))));
}

/**
 * @param {[label: string, value: Child][]} pairs
 * @returns {HTMLElement}
 */
export function facts(pairs) {
  const rows = pairs.map(([label, value]) => div(element('dt', '', label), element('dd', '', value)));
  return element('dl', 'facts', ...rows);
}

/**
 * @param {string[]} headings
 * @param {Child[]} cells
 * @returns {HTMLElement[]} each knows its heading, which a phone shows beside it
 */
export function cellsOf(headings, cells) {
  return cells.map((cell, place) =>
    withAttributes({ 'data-label': headings[place] }, element('td', '', cell)),
  );
}

/**
 * @param {string} className "cards" makes each row a block on a phone; otherwise the table scrolls
 * @param {string[]} headings
 * @param {HTMLElement} body
 * @returns {HTMLElement}
 */
export function tableAround(className, headings, body) {
  const head = element('tr', '', ...headings.map((heading) => element('th', '', heading)));
  return element('div', 'scroll', element('table', className, element('thead', '', head), body));
}

/**
 * @param {string} className
 * @param {string[]} headings
 * @param {Child[][]} rows
 * @param {string[]} [keys] of the rows, if they hold controls and can change place
 * @returns {HTMLElement}
 */
export function table(className, headings, rows, keys) {
  if (rows.length === 0) {
    return remark(say('list.none'));
  }
  const lines = rows.map((cells, place) =>
    keyed(keys?.[place] ?? String(place), element('tr', '', ...cellsOf(headings, cells))),
  );
  return tableAround(className, headings, element('tbody', '', ...lines));
}
