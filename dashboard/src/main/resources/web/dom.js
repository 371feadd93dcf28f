// Builds elements and keeps them up to date. Text only ever goes in as text, never as markup.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @param {Child[]} children
 * @returns {Node[]}
 */
function nodesOf(children) {
  return children.flatMap((child) => (child ? [typeof child === 'string' ? new Text(child) : child] : []));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className !== '') {
    made.className = className;
  }
  made.append(...nodesOf(children));
  return made;
}

/**
 * @param {...Child} children
 * @returns {HTMLDivElement} with no class, which only groups them
 */
export function div(...children) {
  return element('div', '', ...children);
}

/**
 * @template {Element} Target
 * @param {Record<string, string | number | boolean>} attributes one that is false is left out
 * @param {Target} target
 * @returns {Target}
 */
export function withAttributes(attributes, target) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) {
      target.setAttribute(name, String(value));
    }
  }
  return target;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...Child} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  made.append(...nodesOf(children));
  return withAttributes(attributes, made);
}

/**
 * @param {string} className
 * @param {string} viewBox
 * @param {string} label for screen readers
 * @param {...Child} children
 * @returns {SVGElement}
 */
export function drawing(className, viewBox, label, ...children) {
  return svg(
    'svg',
    { class: `drawing ${className}`, viewBox, role: 'img', 'aria-label': label },
    ...children,
  );
}

/**
 * Names an element, so that `update` follows it when it changes place, and never reuses it for another.
 * @template {Element} Target
 * @param {string} key
 * @param {Target} target
 * @returns {Target}
 */
export function keyed(key, target) {
  return withAttributes({ 'data-key': key }, target);
}

/**
 * @param {string} id
 * @returns {HTMLElement} a part of index.html
 */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Changes an element's content to match, touching only what differs, which keeps focus, selection and clicks.
 * @param {Element} parent
 * @param {...Child} children new ones, or ones that it already has, which are left as they are
 */
export function update(parent, ...children) {
  const focused = document.activeElement;
  reconcile(parent, nodesOf(children));
  // Moving an element takes its focus away.
  if (focused instanceof HTMLElement && focused.isConnected && focused !== document.activeElement) {
    focused.focus({ preventScroll: true });
  }
}

/**
 * @param {Node} node
 * @returns {string}
 */
function identityOf(node) {
  return node instanceof Element ? `${node.nodeName} ${node.getAttribute('data-key') ?? ''}` : '';
}

/**
 * @param {Element} parent
 * @param {Node[]} wanted
 */
function reconcile(parent, wanted) {
  const present = [...parent.childNodes];
  const inPlace = (/** @type {Node} */ node, /** @type {number} */ place) =>
    node === present[place] ||
    (node.parentNode !== parent && identityOf(node) === identityOf(present[place]));
  if (wanted.length === present.length && wanted.every(inPlace)) {
    wanted.forEach((node, place) => node === present[place] || patch(present[place], node));
    return;
  }
  const given = new Set(wanted);
  /** @type {Map<string, ChildNode[]>} */
  const spare = new Map();
  for (const node of present) {
    if (!given.has(node)) {
      spare.set(identityOf(node), [...(spare.get(identityOf(node)) ?? []), node]);
    }
  }
  const kept = wanted.map((node) => {
    const old = node.parentNode === parent ? undefined : spare.get(identityOf(node))?.shift();
    return old === undefined ? node : patch(old, node);
  });
  spare.forEach((nodes) => nodes.forEach((node) => node.remove()));
  let next = parent.firstChild;
  for (const node of kept) {
    // Stepping over a row that has gone down the list saves moving all the others up.
    if (node === next || node === next?.nextSibling) {
      next = node.nextSibling;
    } else {
      parent.insertBefore(node, next);
    }
  }
}

/**
 * @param {Node} old
 * @param {Node} model
 * @returns {Node} the old one, now like the model
 */
function patch(old, model) {
  if (!(old instanceof Element && model instanceof Element)) {
    if (old.nodeValue !== model.nodeValue) {
      old.nodeValue = model.nodeValue;
    }
    return old;
  }
  for (const name of old.getAttributeNames().concat(model.getAttributeNames())) {
    const value = model.getAttribute(name);
    if (value === null) {
      old.removeAttribute(name);
    } else if (value === old.getAttribute(name)) {
      continue;
    } else if (name === 'style' && old instanceof HTMLElement) {
      // The content security policy forbids the attribute, but not the property.
      old.style.cssText = value;
    } else {
      old.setAttribute(name, value);
    }
  }
  if (old instanceof HTMLButtonElement && model instanceof HTMLButtonElement) {
    old.onclick = model.onclick;
  }
  reconcile(old, [...model.childNodes]);
  return old;
}
