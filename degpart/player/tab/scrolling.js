// How far each page was scrolled. The browser does not know, since an inner element scrolls.

import { recall, remember } from "../shared/storage.js";
import { pageScroller } from "../shared/streamlit.js";

const GROWING_MS = 3000; // so long may a page take to get its formulas and pictures

export class Scrolling {
  /** @param {() => string | null | undefined} pageShown nothing while the page is not settled */
  constructor(pageShown) {
    this.heldUntil = 0;
    // Not at each scroll, since Streamlit itself scrolls to the top as it empties a page.
    const note = () => {
      const [page, scroller] = [pageShown(), pageScroller()];
      if (page && scroller && performance.now() > this.heldUntil)
        remember("scrolled", { ...recall("scrolled"), [page]: scroller.scrollTop });
    };
    for (const input of ["pointerdown", "keydown", "wheel"])
      window.addEventListener(input, () => (this.heldUntil = 0), { capture: true, passive: true });
    for (const leaving of ["pointerdown", "keydown", "popstate", "pagehide"])
      window.addEventListener(leaving, note, { capture: true });
  }

  /** Scroll to where the page was left, and hold that while it grows, until the visitor acts. @param {string} page */
  returnTo(page) {
    const top = recall("scrolled")?.[page];
    const hold = () => {
      if (performance.now() > this.heldUntil) return;
      pageScroller()?.scrollTo({ top, behavior: "instant" });
      requestAnimationFrame(hold);
    };
    this.heldUntil = top ? performance.now() + GROWING_MS : 0;
    hold();
  }
}
