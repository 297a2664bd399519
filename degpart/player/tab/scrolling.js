// Remembers how far each page was scrolled. The browser cannot, since in Streamlit an inner element scrolls.

import { recall, remember } from "../shared/storage.js";
import { pageScroller } from "../shared/streamlit.js";

const LOADING_MS = 3000; // a page may take this long to load its formulas and pictures

export class Scrolling {
  /** @param {() => string | null | undefined} pageShown returns the page's name, or nothing while it changes */
  constructor(pageShown) {
    /** The time until which `hold` keeps the page in its place. */
    this.heldUntil = 0;
    // The position is noted before anything that may leave the page. A scroll event would not do, since
    // Streamlit itself scrolls to the top as it empties a page.
    const note = () => {
      const page = pageShown();
      const scroller = pageScroller();
      if (page && scroller && performance.now() > this.heldUntil)
        remember("scrolled", { ...recall("scrolled"), [page]: scroller.scrollTop });
    };
    // Any input ends the hold. These listeners come first, so that `note` sees it ended.
    for (const input of ["pointerdown", "keydown", "wheel"])
      window.addEventListener(input, () => (this.heldUntil = 0), { capture: true, passive: true });
    for (const leaving of ["pointerdown", "keydown", "popstate", "pagehide"])
      window.addEventListener(leaving, note, { capture: true });
  }

  /**
   * Scroll to where a page was left.
   * @param {string} page
   */
  returnTo(page) {
    const top = recall("scrolled")?.[page];
    if (top) this.hold(() => pageScroller()?.scrollTo({ top, behavior: "instant" }));
    else this.heldUntil = 0;
  }

  /** Scroll to the heading that the address names. Streamlit does so only once, before the figures have room. */
  goToTheHeading() {
    this.hold(() => document.getElementById(location.hash.slice(1))?.scrollIntoView({ behavior: "instant" }));
  }

  /**
   * Keep scrolling to a place while the page loads, until the visitor acts.
   * @param {() => void} scroll
   */
  hold(scroll) {
    const again = () => {
      if (performance.now() > this.heldUntil) return;
      scroll();
      requestAnimationFrame(again);
    };
    this.heldUntil = performance.now() + LOADING_MS;
    again();
  }
}
