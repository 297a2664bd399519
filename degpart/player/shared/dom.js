// Building the DOM from text. Nothing here parses HTML, so a name can never become markup.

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
 * Expand the spans that story/text.py marks: vertex names and subscripts.
 * @param {string} text
 * @returns {(Node | string)[]}
 */
export function typeset(text) {
  // eslint-disable-next-line no-control-regex
  return text.split(/(\x02[^\x03]*\x03|\x0e[^\x0f]*\x0f)/).map((piece) => {
    if (piece[0] === "\x02") return nameOf(piece);
    return piece[0] === "\x0e" ? element("sub", "", piece.slice(1, -1)) : piece;
  });
}

/** A name as a span, for `typeset`. @param {string} name */
export function spanOf(name) {
  return `\x02${name.replace(/\p{Cc}/gu, " ")}\x03`;
}

/** The name as a span writes it. @param {string} span */
export function spelling(span) {
  return span.slice(1, -1).split("\x1f")[0];
}

/** @param {string} span */
function nameOf(span) {
  const node = element("bdi", "name", spelling(span));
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
 * Keep one instance on a component's root for as long as `key` stays the same. Streamlit calls a
 * component again, with no clean-up, whenever its data or the theme changes.
 * @template {{destroy: () => void}} T
 * @param {HTMLElement & {kept?: {key: string, instance: T, markup: Node}}} host
 * @param {string} key
 * @param {(root: HTMLElement) => T} create
 * @returns {T}
 */
export function keep(host, key, create) {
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
 * @returns {() => void} what stops it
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
