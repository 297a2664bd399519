// Helpers that build the DOM from text. Nothing here parses HTML, so a vertex's name can never become markup.

import { NAME_END, NAME_START, SUB_END, SUB_START } from "./constants.js";
import { nameIn } from "./spans.js";

const NAME_OR_SUBSCRIPT = new RegExp(
  `(${NAME_START}[^${NAME_END}]*${NAME_END}|${SUB_START}[^${SUB_END}]*${SUB_END})`,
);

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/**
 * Return the first element that matches a selector, which must exist.
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {HTMLElement}
 */
export function find(parent, selector) {
  const node = parent.querySelector(selector);
  if (!(node instanceof HTMLElement)) throw new Error(`The markup has no ${selector}`);
  return node;
}

/**
 * Turn a caption into nodes, with an element for each vertex's name and each subscript.
 * @param {string} text
 * @returns {(Node | string)[]}
 */
export function typeset(text) {
  return text.split(NAME_OR_SUBSCRIPT).map((piece) => {
    if (piece[0] === NAME_START) return nameElement(piece);
    return piece[0] === SUB_START ? element("sub", "", piece.slice(1, -1)) : piece;
  });
}

/**
 * Return the element for a vertex's name. By its `data-span`, pointing at it finds the vertex.
 * @param {string} span
 */
function nameElement(span) {
  const node = element("bdi", "name", nameIn(span));
  node.dataset.span = span;
  return node;
}

/**
 * @param {string} label
 * @param {() => void} onClick
 */
export function button(label, onClick, className = "") {
  const node = element("button", className, element("span", "", ...typeset(label)));
  node.onclick = onClick;
  return node;
}

/**
 * Return the object that `create` made for this host, and make a new one, on fresh markup, only if `key` has
 * changed. Streamlit calls a component again, with no clean-up, whenever its data or the theme changes.
 * @template {{destroy: () => void}} T
 * @param {HTMLElement & {kept?: {key: string, instance: T, markup: Node}}} host
 * @param {string} key
 * @param {(root: HTMLElement) => T} create
 * @returns {T}
 */
export function keepInstance(host, key, create) {
  if (host.kept?.key !== key) {
    host.kept?.instance.destroy();
    const markup = host.kept?.markup ?? find(host, ".degpart");
    const root = /** @type {HTMLElement} */ (markup.cloneNode(true)); // a copy has no old listeners
    host.replaceChildren(root);
    root.hidden = false;
    host.kept = { key, markup, instance: create(root) };
  }
  return host.kept.instance;
}

/**
 * Call `repaint` when a canvas needs it: at a new size, and after Back, when WebKit shows it blank.
 * @param {HTMLElement} container
 * @param {() => void} repaint
 * @returns {() => void} a function that stops this
 */
export function keepPainted(container, repaint) {
  const observer = new ResizeObserver(repaint);
  observer.observe(container);
  window.addEventListener("pageshow", repaint);
  return () => {
    observer.disconnect();
    window.removeEventListener("pageshow", repaint);
  };
}
