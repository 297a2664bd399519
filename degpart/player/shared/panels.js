// The panels around the picture: the caption, the pseudocode, the variables, the legend and the ordering.

import { showCaption, showLegend } from "./caption.js";
import { element, find, typeset } from "./dom.js";
import { nameIn } from "./spans.js";
import { Code } from "./code.js";
import { Glossary } from "./glossary.js";

/** @import {Step} from "./types.js" */
/** @import {Timeline} from "./timeline.js" */

const SHOWN_ON_EACH_SIDE = 20;

export class Panels {
  /**
   * @param {HTMLElement} root
   * @param {Timeline} timeline
   */
  constructor(root, timeline) {
    this.root = root;
    this.timeline = timeline;
    this.code = new Code(root);
    this.glossary = new Glossary(root, this.story.glossary);
    new ResizeObserver(() => this.reveal()).observe(find(root, ".code"));
  }

  get story() {
    return this.timeline.story;
  }

  show() {
    const { step } = this.timeline;
    showCaption(this.root, step);
    this.glossary.markTerms();

    showLegend(this.root, step, this.story);
    this.showOrdering(step);
    if (step.code === null) return;
    const variables = this.story.variables[step.variables];
    find(this.root, ".variables").replaceChildren(
      ...variables.map((text) => element("li", "", ...typeset(text))),
    );
    this.code.show(this.story, step.code);
    this.reveal();
  }

  /**
   * List the vertices around the current one in the order of the coloring, each in its part's color.
   * @param {Step} step
   */
  showOrdering({ ordering }) {
    const list = find(this.root, ".ordering");
    if (!ordering) return list.replaceChildren();
    const order = this.story.orderings[ordering[0]];
    const at = ordering[1];
    const first = Math.max(0, Math.min(at - SHOWN_ON_EACH_SIDE, order.length - 2 * SHOWN_ON_EACH_SIDE));
    const chips = order.slice(first, first + 2 * SHOWN_ON_EACH_SIDE).map((v) => {
      const { fill, ink } = this.timeline.styleOf(v);
      const chip = element("li", "", nameIn(this.story.spans[v]));
      chip.dataset.span = this.story.spans[v];
      chip.style.cssText = `background: var(--${fill}); color: var(--${ink})`;
      return chip;
    });
    if (at >= 0) chips[at - first].ariaCurrent = "true";
    list.replaceChildren(element("li", "heading", "Order"), ...chips);
  }

  /** Scroll the pseudocode and the ordering to their current items. */
  reveal() {
    const list = find(this.root, ".ordering");
    const chip = list.querySelector("[aria-current]");
    this.code.reveal();
    list.scrollLeft = chip instanceof HTMLElement ? chip.offsetLeft - list.clientWidth / 2 : 0;
  }
}
