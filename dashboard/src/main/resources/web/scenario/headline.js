// A model's answer in large figures. It has no status's colour, since nothing has happened to the building.
import { element } from '../dom.js';

/**
 * @param {[name: string, figure: string, ...under: string[]][]} answers
 * @returns {HTMLElement}
 */
export function headlines(answers) {
  const blocks = answers.map(([name, figure, ...under]) =>
    element(
      'div',
      'gauge plain',
      element('div', 'name', name),
      element('div', 'figure', figure),
      ...under.map((line) => element('div', 'against', line)),
    ),
  );
  return element('div', 'gauges forecast', ...blocks);
}
