// Writes the current run and the player's step into the address bar. Another run, or another place on a page,
// gets an entry of its own in the history. Another step does not.

import { MAIN_PLAYER } from "../shared/constants.js";
import { lastPosition } from "../shared/positions.js";
import { takeOverTheHistory } from "../shared/streamlit.js";

/**
 * From visit/address.py.
 * @typedef {object} Address
 * @property {string} page
 * @property {string} query without the step
 * @property {string} entry a key for the entry in the history. Addresses with the same key share an entry.
 * @property {number} opening the player's, as `Position` has it
 * @property {string} start the query's end that names the step at which the player opens
 */

const READ_BY_STREAMLIT = ["embed", "embed_options"];

function navigationType() {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return load?.type ?? "navigate";
}

/** Return whether this document was opened by a link, rather than reloaded or taken from the history. */
export function isNewLink() {
  return navigationType() === "navigate";
}

export class AddressBar {
  /**
   * @param {(path: string) => string} pageAt returns the name of the page at a path
   * @param {() => void} onBackOrForward
   */
  constructor(pageAt, onBackOrForward) {
    this.pageAt = pageAt;
    this.push = takeOverTheHistory(this.pageAt);
    this.isReloaded = navigationType() === "reload";
    const embedding = [...new URLSearchParams(location.search)].filter(([name]) =>
      READ_BY_STREAMLIT.includes(name),
    );
    this.embedding = embedding.length ? `&${new URLSearchParams(embedding)}` : "";
    /** The page and the key of the current entry in the history. */
    this.current = { page: "", entry: "" };
    /** The path and query that were last written. */
    this.written = "";
    window.addEventListener("popstate", () => {
      const isJumpToAHeading = location.hash && this.written === location.pathname + location.search;
      if (!isJumpToAHeading) onBackOrForward();
    });
  }

  get page() {
    return this.pageAt(location.pathname);
  }

  get query() {
    return location.search.slice(1);
  }

  /** @param {Address} address */
  setCurrentEntry({ page, entry }) {
    this.current = { page, entry };
  }

  /** @param {Address} address */
  write(address) {
    const { page, query, entry, opening, start } = address;
    if (page !== this.page) return;
    const now = lastPosition({ player: MAIN_PLAYER, opening });
    let step = start;
    if (now) step = now.step > 1 ? `&at=${now.stepId}` : "";
    const url = `${location.pathname}?${query}${step}${this.embedding}`;
    // For another page, Streamlit or the site has added the entry.
    if (this.current.page === page && this.current.entry !== entry) this.push(history.state, "", url);
    else history.replaceState(history.state, "", url + location.hash);
    this.setCurrentEntry(address);
    this.written = location.pathname + location.search;
  }
}
