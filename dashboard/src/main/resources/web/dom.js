// Builds elements. Text only ever goes in as text, never as markup.

/** @typedef {Node | string | null | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.filter((child) => child !== null && child !== false));
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/**
 * Replaces an element's content only if it differs, which keeps focus, selection and clicks.
 * @param {Element} parent
 * @param {...Node} children
 */
export function update(parent, ...children) {
  const same =
    parent.childNodes.length === children.length &&
    children.every((child, index) => child.isEqualNode(parent.childNodes[index]));
  if (!same) {
    parent.replaceChildren(...children);
  }
}

/**
 * @param {string} label for screen readers
 * @param {string[]} options
 * @param {() => void} onChange
 * @returns {HTMLSelectElement}
 */
export function choice(label, options, onChange) {
  const select = element('select', '', ...options.map((option) => new Option(option)));
  select.ariaLabel = label;
  select.addEventListener('change', onChange);
  return select;
}

/**
 * @param {string[]} headings
 * @param {Child[][]} rows
 * @returns {HTMLElement}
 */
export function table(headings, rows) {
  const head = element('tr', '', ...headings.map((heading) => element('th', '', heading)));
  const body = rows.map((cells) => element('tr', '', ...cells.map((cell) => element('td', '', cell))));
  return element(
    'div',
    'scroll',
    element('table', '', element('thead', '', head), element('tbody', '', ...body)),
  );
}
