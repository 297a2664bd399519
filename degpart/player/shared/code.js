// The pseudocode panel. It highlights the current line, and folds away the branches that the run does not take.

import { button, element, find, typeset } from "./dom.js";

/** @import {Listing, Storyboard} from "./types.js" */

export class Code {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.calls = find(root, ".calls");
    this.list = find(root, ".code");
    this.listing = "";
    /** @type {HTMLElement[]} */
    this.rows = [];
  }

  /**
   * @param {Storyboard} story
   * @param {number} pointer an index into its `code`
   */
  show(story, pointer) {
    const { calls, listing, row } = story.code[pointer];
    this.calls.textContent = calls;
    if (listing !== this.listing) this.write(story.listings[listing]);
    this.listing = listing;
    this.list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.rows[row].ariaCurrent = "step";
  }

  /**
   * Replace the rows by those of another listing.
   * @param {Listing} listing
   */
  write({ rows, folds }) {
    this.rows = rows.map(({ lines, indent, text }) => {
      const number = element("span", "number", /^\d/.test(lines) ? lines : "");
      return element("li", "", number, element("span", `indent-${indent}`, ...typeset(text)));
    });
    this.list.replaceChildren(...this.rows);
    for (const [first, last] of folds) {
      const hidden = this.rows.slice(first, last + 1);
      const toggleFold = () => {
        opener.ariaExpanded = String(opener.ariaExpanded === "false");
        for (const row of hidden) row.classList.toggle("folded", opener.ariaExpanded === "false");
      };
      const opener = button("⋯", toggleFold, `indent-${rows[first].indent}`);
      opener.title = opener.ariaLabel = `not taken: ${hidden[0].lastElementChild?.textContent}`;
      hidden[0].before(element("li", "fold", opener));
      toggleFold();
    }
  }

  /** Scroll the list to the current line. scrollIntoView would scroll the page too. */
  reveal() {
    const { list } = this;
    const line = list.querySelector("[aria-current]");
    if (line instanceof HTMLElement)
      list.scrollTop = line.offsetTop - (list.clientHeight - line.offsetHeight) / 2;
  }
}
