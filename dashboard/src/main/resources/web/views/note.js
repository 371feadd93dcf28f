// A page of one sentence.
import { element } from '../dom.js';

/** @import {View} from '../types.js' */

/**
 * @param {string} text
 * @returns {View}
 */
export function noteView(text) {
  return { title: '', element: element('p', 'note', text) };
}
