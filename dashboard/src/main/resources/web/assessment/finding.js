// The answer to whether something harmful happened.
import { element } from '../dom.js';
import { say } from '../language.js';

/**
 * @param {boolean | null | undefined} found undefined in an assessment stored before it was sought
 * @returns {HTMLElement | string}
 */
export function finding(found) {
  return found
    ? element('strong', 'health danger', `■ ${say('layer.yes')}`)
    : say(found === false ? 'layer.no' : 'layer.not-judged');
}
