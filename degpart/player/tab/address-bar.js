// The address bar follows the visit and the player's step. Another run or place gets an entry in the history.

import { MAIN_PLAYER, lastPosition } from "../shared/positions.js";
import { takeOverTheHistory } from "../shared/streamlit.js";

/**
 * From visit/address.py.
 * @typedef {object} Address
 * @property {string} page
 * @property {string} query
 * @property {string} entry what its entry in the history stands for
 * @property {number} opening of the player
 * @property {string} start the end of the query, until the player has moved since that opening
 */

const READ_BY_STREAMLIT = ["embed", "embed_options"];

function wayHere() {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return load?.type ?? "navigate";
}

/** Whether this document was opened by a link, rather than reloaded or taken from the history. */
export function isNewLink() {
  return wayHere() === "navigate";
}

export class AddressBar {
  /**
   * @param {string[]} pages the home page first
   * @param {() => void} onTravel at Back and Forward
   */
  constructor(pages, onTravel) {
    /** @param {string} path */
    this.pageAt = (path) => pages.find((page) => path.endsWith(`/${page}`)) ?? pages[0];
    this.push = takeOverTheHistory(this.pageAt);
    this.isReloaded = wayHere() === "reload";
    const embedding = [...new URLSearchParams(location.search)].filter(([name]) => READ_BY_STREAMLIT.includes(name));
    this.embedding = embedding.length ? `&${new URLSearchParams(embedding)}` : "";
    /** What the current entry of the history stands for. */
    this.current = { page: "", entry: "" };
    this.written = "";
    window.addEventListener("popstate", () => {
      const isJumpToAHeading = location.hash && this.written === location.pathname + location.search;
      if (!isJumpToAHeading) onTravel();
    });
  }

  get page() {
    return this.pageAt(location.pathname);
  }

  get query() {
    return location.search.slice(1);
  }

  /** @param {Address} address */
  standsFor({ page, entry }) {
    this.current = { page, entry };
  }

  /** @param {Address} address */
  write(address) {
    const { page, query, entry, opening, start } = address;
    if (page !== this.page) return;
    const now = lastPosition({ player: MAIN_PLAYER, opening });
    const step = !now ? start : now.step > 1 ? `&at=${now.stepId}` : "";
    const url = `?${query}${step}${this.embedding}`;
    // For another page, Streamlit has added the entry.
    if (this.current.page === page && this.current.entry !== entry) this.push(history.state, "", url);
    else history.replaceState(history.state, "", url + location.hash);
    this.standsFor(address);
    this.written = location.pathname + location.search;
  }
}
