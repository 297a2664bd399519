// Shows a screen from Python. Only what differs from the last one is changed, so the focus and a player stay.

import { find } from "../../player/shared/dom.js";

/**
 * From runtime.py.
 * @typedef {object} Screen
 * @property {string} title
 * @property {string} main HTML
 * @property {string} sidebar HTML
 * @property {Record<string, any>} components the data of each, by its key
 * @property {[name: string, mime: string, base64: string][]} downloads
 */

/** @param {string} name of a file beside shell.js */
const loadModule = (name) => import(new URL(name, import.meta.url).href);
const morphing = loadModule("morphdom.js");
loadModule("vis-network.js");

/** @type {Map<Element, unknown>} what each mounted component has returned, which may clean up after it */
const cleanUps = new Map();

/**
 * Return a screen that has nothing but a sentence of ours.
 * @param {string} words
 * @returns {Screen}
 */
export function onlyWords(words) {
  const main = `<div><p class="waiting">${words}</p></div>`;
  return { title: "degpart", main, sidebar: "<div></div>", components: {}, downloads: [] };
}

/**
 * Return a screen with a sentence of ours as its first element.
 * @param {Screen} screen
 * @param {string} words
 * @returns {Screen}
 */
export function withANotice(screen, words) {
  return { ...screen, main: screen.main.replace(">", `><div class="alert red" role="alert">${words}</div>`) };
}

/**
 * Load all that a screen needs, and return a function that shows it at once.
 * @param {Screen} screen
 */
export async function prepare(screen) {
  const [main, sidebar] = [screen.main, screen.sidebar].map((html) => {
    const template = document.createElement("template");
    template.innerHTML = html;
    return /** @type {Element} */ (template.content.firstElementChild);
  });
  const names = [...main.querySelectorAll("[data-component]")].map((host) =>
    host.getAttribute("data-component"),
  );
  const loaded = names.map(async (name) => [name, await loadModule(`${name}.js`)]);
  const [{ default: morphdom }, , ...modules] = await Promise.all([morphing, setFormulas(main), ...loaded]);
  return () => {
    document.title = screen.title;
    const options = {
      getNodeKey: (/** @type {any} */ node) => node.dataset?.key,
      onBeforeElUpdated: mayUpdate,
    };
    morphdom(find(document, "#sidebar > *"), sidebar, options);
    morphdom(find(document, "#page > *"), main, options);
    /** @type {HTMLDialogElement | null} */ (document.querySelector("dialog:not([open])"))?.showModal();
    mountComponents(screen.components, Object.fromEntries(modules));
  };
}

/** @param {Element} main */
async function setFormulas(main) {
  const formulas = main.querySelectorAll(".math");
  if (!formulas.length) return;
  const href = new URL("katex.css", import.meta.url).href;
  if (!document.getElementById("katex"))
    document.head.append(
      Object.assign(document.createElement("link"), { id: "katex", rel: "stylesheet", href }),
    );
  const katex = await loadModule("katex.js");
  for (const formula of formulas)
    formula.innerHTML = katex.renderToString(formula.textContent, { displayMode: formula.matches(".block") });
}

/**
 * Keep what only the page knows: a menu that is open, a text that is being typed, and a chosen file.
 * @param {Element} shown
 * @param {Element} next
 */
function mayUpdate(shown, next) {
  next.toggleAttribute("open", shown.hasAttribute("open"));
  return !shown.matches("[data-typing]:focus, [type=file]");
}

/**
 * Call each component as Streamlit does: with its data, and a shadow root that holds its markup.
 * @param {Screen["components"]} data
 * @param {Record<string, any>} modules
 */
function mountComponents(data, modules) {
  for (const [host, cleanUp] of cleanUps) {
    if (host.isConnected) continue;
    if (typeof cleanUp === "function") cleanUp();
    cleanUps.delete(host);
  }
  for (const host of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-component]"))) {
    const { default: mount, shadowHtml } = modules[String(host.dataset.component)];
    if (!host.shadowRoot) host.attachShadow({ mode: "open" }).innerHTML = shadowHtml;
    cleanUps.set(host, mount({ data: data[String(host.dataset.key)], parentElement: host.shadowRoot }));
  }
}

/** @param {Screen["downloads"][number]} download */
export async function save([name, mime, base64]) {
  const file = await (await fetch(`data:${mime};base64,${base64}`)).blob();
  const link = Object.assign(document.createElement("a"), {
    download: name,
    href: URL.createObjectURL(file),
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
