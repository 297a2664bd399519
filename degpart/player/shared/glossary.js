// Marks the technical terms in the caption, and shows a term's meaning on hover, focus or touch.

import { element, find } from "./dom.js";

export class Glossary {
  /**
   * @param {HTMLElement} root
   * @param {Record<string, string>} meanings each under a regular expression for its term
   */
  constructor(root, meanings) {
    this.root = root;
    this.tip = find(root, ".tip");
    this.meanings = Object.values(meanings);
    const groups = Object.keys(meanings).map((term) => `(${term})`);
    /** Its group that matches has the number of the meaning. */
    this.pattern = new RegExp(`\\b(?:${groups.join("|")})\\b`, "gi");
    root.addEventListener("keydown", ({ key }) => key === "Escape" && (this.tip.hidden = true));
  }

  /** Mark the first use of each term. A vertex's name is an element of its own, and is passed over. */
  markTerms() {
    const seen = new Set();
    this.tip.hidden = true;
    for (const node of [...find(this.root, ".what").childNodes, ...find(this.root, ".why").childNodes]) {
      if (!(node instanceof Text)) continue;
      const pieces = [];
      let end = 0;
      for (const match of node.data.matchAll(this.pattern)) {
        const meaning = this.meanings[match.slice(1).findIndex(Boolean)];
        if (seen.has(meaning)) continue;
        seen.add(meaning);
        pieces.push(node.data.slice(end, match.index), this.term(match[0], meaning));
        end = match.index + match[0].length;
      }
      node.replaceWith(...pieces, node.data.slice(end));
    }
  }

  /**
   * Return the element for one use of a term.
   * @param {string} word
   * @param {string} meaning
   */
  term(word, meaning) {
    const term = element("span", "term", word);
    term.tabIndex = 0;
    term.setAttribute("aria-description", meaning);
    term.onmouseenter = term.onfocus = () => {
      this.tip.replaceChildren(element("b", "", `${word}: `), meaning);
      this.tip.hidden = false;
    };
    term.onmouseleave = term.onblur = () => (this.tip.hidden = true);
    return term;
  }
}
