// The site's page. It does what Streamlit and player/tab/ do for the app: it delivers the outbox to Python,
// shows the screen that comes back, keeps a copy of the visit, and follows the address bar.
//
// Until Python has loaded, messages wait in the outbox, and the page shows the prebuilt screen of its address.

import { MAIN_PLAYER } from "../../player/shared/constants.js";
import { find } from "../../player/shared/dom.js";
import { POSTED, acknowledge, isUpToDate, outbox, post } from "../../player/shared/outbox.js";
import { onPositionChange } from "../../player/shared/positions.js";
import { recall, remember } from "../../player/shared/storage.js";
import { AddressBar, isNewLink } from "../../player/tab/address-bar.js";
import { Scrolling } from "../../player/tab/scrolling.js";
import { filtered, prebuiltScreen } from "./prebuilt.js";
import { Python, showFailure } from "./python.js";
import { onlyWords, prepare, save, withANotice } from "./screen.js";
import { listenToWidgets } from "./widgets.js";

/** @import {Address} from "../../player/tab/address-bar.js" */
/** @import {Prebuilt} from "./prebuilt.js" */
/** @import {Screen} from "./screen.js" */

/** @type {{pages: string[], prebuilt: Prebuilt, sizes: Record<string, number>}} */
const config = JSON.parse(find(document, "#config").textContent ?? "");
const HOME = MAIN_PLAYER; // the page is named as its player is
const TOP = new URL(document.baseURI);
find(document, "base").setAttribute("href", TOP.href); // or it would follow the address
/** A server that needs this name for the first page needs it for the others too. */
const INDEX = location.pathname.endsWith("/index.html") ? "index.html" : "";
const darkness = matchMedia("(prefers-color-scheme: dark)");
const theme = () => (darkness.matches ? "dark" : "light");

/** @param {string} page */
const pathOf = (page) => `${TOP.pathname}${page === HOME ? "" : `${page}/`}${INDEX}`;
/** @param {string} path */
const nameAt = (path) => path.slice(TOP.pathname.length).replace(/\/?(index\.html)?$/, "") || HOME;

const address = new AddressBar(nameAt, () => arrive(address.query, { wasHere: true }));
const python = new Python(receive, () => (python.hasLoaded ? deliver() : showPrebuilt()));
/** The page on screen, its address as Python gives it, and whether the next page was seen before. */
const shown = { page: "", address: /** @type {Address | null} */ (null), returns: false };
const scrolling = new Scrolling(() => shown.page);
/** Counts the screens that were begun, so that a slow one never replaces a later one. */
let screensBegun = 0;

function deliver() {
  const { messages } = outbox();
  if (python.state === "idle" && messages.length) python.ask([theme(), messages]);
}

/** @param {Screen} screen */
function receive(screen) {
  const { copy, acknowledged, ...place } = screen.components["tab-bottom"];
  remember("visit", { copy });
  acknowledge(acknowledged);
  screen.downloads.forEach(save);
  if (!isUpToDate(acknowledged)) return deliver();
  if (place.page !== address.page) address.push(null, "", pathOf(place.page));
  show(screen, place);
}

/**
 * @param {Screen} screen
 * @param {Address | null} [place] what to write into the address bar
 */
async function show(screen, place = null) {
  const number = ++screensBegun;
  const showAtOnce = await prepare(screen).catch(() =>
    showFailure("A part of this page did not load. Reload it: your work is kept."),
  );
  if (!showAtOnce || number !== screensBegun) return;
  showAtOnce();
  shown.address = place;
  writeTheAddress();
  if (shown.page === address.page) return;
  find(document, "#site-scroller").scrollTop = 0;
  if (location.hash) scrolling.goToTheHeading();
  else if (shown.returns) scrolling.returnTo(address.page);
  else scrolling.heldUntil = 0;
  Object.assign(shown, { page: address.page, returns: false });
  for (const link of document.querySelectorAll("nav a"))
    link.ariaCurrent = link.getAttribute("data-page") === shown.page ? "page" : null;
}

function writeTheAddress() {
  if (shown.address) address.write(shown.address);
}

/** Show what can be shown of the address without Python. */
async function showPrebuilt() {
  if (python.hasLoaded) return;
  const { page, query } = address;
  const wanted = { page, query, theme: theme(), opening: Date.now() };
  const hasFailed = python.state === "failed";
  const meansTheStoredGraph = page === HOME && !query && recall("visit") && !hasFailed;
  const screen = meansTheStoredGraph ? null : await prebuiltScreen(config.prebuilt, wanted);
  const instead = !screen && hasFailed && (await prebuiltScreen(config.prebuilt, { ...wanted, query: "" }));
  if (python.hasLoaded || query !== address.query || page !== address.page) return;
  if (instead) return show(withANotice(instead, "This address needs Python. An example is shown instead."));
  if (!screen)
    return show(onlyWords(hasFailed ? "This page needs Python." : "This page opens once Python has loaded."));
  if (page !== HOME) return show(screen);
  const { opening } = wanted;
  post("opening", opening);
  return show(screen, { page, query: screen.components["tab-bottom"].query, entry: "", opening, start: "" });
}

/**
 * Have Python go to the page of the address bar, and open a query there.
 * @param {string | null} query
 * @param {{isNew?: boolean, wasHere?: boolean}} how whether this is a new link, or an entry of the tab's history
 */
function arrive(query, { isNew = false, wasHere = false } = {}) {
  post("page", address.page);
  if (query !== null) post("address", query, isNew);
  Object.assign(shown, { address: null, returns: wasHere });
  address.current.page = ""; // so that Python's address replaces this entry, and adds none
  return showPrebuilt();
}

/**
 * Follow a link within the site. The current run goes along, unless the query names another.
 * @param {string} page
 * @param {string} query
 */
function follow(page, query) {
  writeTheAddress(); // with the player's very last step
  const ofTheRun = (/** @type {string} */ name) => config.prebuilt.runParameters.includes(name);
  const run = filtered(query, ofTheRun) ? "" : filtered(address.query, ofTheRun);
  address.push(null, "", `${pathOf(page)}?${[run, query].filter(Boolean).join("&")}`);
  arrive(query || null); // without that run, which a waiting message may replace
}

/** @param {boolean} isOpen */
function showTheMenu(isOpen) {
  find(document, "#menu").ariaExpanded = String(document.body.toggleAttribute("data-menu", isOpen));
}

listenToWidgets((key, value) => {
  const link = !python.hasLoaded && config.prebuilt.links[JSON.stringify([address.page, key, value])];
  if (link) return follow(.../** @type {[string, string]} */ (link.split("?")));
  if (python.state !== "failed") return post("widget", key, value);
  python.explainTheWait(true);
  showPrebuilt(); // which puts the widget back
});

window.addEventListener(POSTED, () => {
  const [, name, [rule]] = outbox().messages.at(-1) ?? [0, "", []];
  if (name === "rule" && !python.hasLoaded) follow("what_if", `rule=${rule}`);
  if (name !== "opening") python.explainTheWait(!["page", "address", "rule"].includes(name));
  queueMicrotask(deliver);
});

document.addEventListener("click", (event) => {
  const link = /** @type {Element} */ (event.target).closest("a");
  const page = link?.href.startsWith(TOP.href) && nameAt(link.pathname);
  if (!link || !page || !config.pages.includes(page) || event.ctrlKey || event.metaKey || event.shiftKey)
    return;
  event.preventDefault();
  showTheMenu(false);
  if (page !== address.page || link.search) follow(page, link.search.slice(1));
});

find(document, "#menu").onclick = () => showTheMenu(!document.body.hasAttribute("data-menu"));
darkness.onchange = () => (python.hasLoaded ? post("hello") : showPrebuilt());
onPositionChange(document, writeTheAddress);

const stored = recall("visit");
const visit = [address.page, address.query, stored?.copy ?? "", TOP.origin + pathOf(HOME)];
// After a reload, the copy and the outbox have it all. In a new tab, Python begins from the address anyway.
const isKnown = address.isReloaded || (!stored && !outbox().last);
// Python waits for the first picture, which then has the processor and the network to itself.
arrive(isKnown ? null : address.query, { isNew: isNewLink(), wasHere: !isNewLink() }).finally(() =>
  python.load({ sizes: config.sizes, visit }),
);
