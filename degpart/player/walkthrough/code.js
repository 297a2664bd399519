// The pseudocode, with its current line lit and the branches that this run does not take folded.

import { button, element, find, typeset } from "../shared/dom.js";

/** @import {Listing, Storyboard} from "../shared/types.js" */

export class Code {
  /**
   * @param {HTMLElement} root
   * @param {Storyboard} story
   */
  constructor(root, story) {
    this.story = story;
    this.calls = find(root, ".calls");
    this.list = find(root, ".code");
    this.listing = "";
    /** @type {HTMLElement[]} */
    this.rows = [];
  }

  /** @param {number} pointer */
  show(pointer) {
    const { calls, listing, row } = this.story.code[pointer];
    this.calls.textContent = calls;
    if (listing !== this.listing) this.write(this.story.listings[listing]);
    this.listing = listing;
    this.list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.rows[row].ariaCurrent = "step";
  }

  /** @param {Listing} listing */
  write({ rows, folds }) {
    this.rows = rows.map(({ lines, indent, text }) => {
      const number = element("span", "number", /^\d/.test(lines) ? lines : "");
      return element("li", "", number, element("span", `indent-${indent}`, ...typeset(text)));
    });
    this.list.replaceChildren(...this.rows);
    for (const [first, last] of folds) {
      const hidden = this.rows.slice(first, last + 1);
      const fold = () => {
        opener.ariaExpanded = String(opener.ariaExpanded === "false");
        for (const row of hidden) row.classList.toggle("folded", opener.ariaExpanded === "false");
      };
      const opener = button("⋯", fold, `indent-${rows[first].indent}`);
      opener.title = opener.ariaLabel = `not taken: ${hidden[0].lastElementChild?.textContent}`;
      hidden[0].before(element("li", "fold", opener));
      fold();
    }
  }

  /** Scroll the list to its lit line, but never the page, as scrollIntoView would. */
  reveal() {
    const { list } = this;
    const line = list.querySelector("[aria-current]");
    if (line instanceof HTMLElement)
      list.scrollTop = line.offsetTop - (list.clientHeight - line.offsetHeight) / 2;
  }
}
