// The words around the picture: caption, pseudocode, variables, parts and the ordering.

import { showCaption, showLegend } from "../shared/caption.js";
import { element, find, spelling, typeset } from "../shared/dom.js";
import { Code } from "./code.js";
import { Glossary } from "./glossary.js";
import { showCost } from "./meter.js";
import { showStateTable } from "./state-table.js";

/** @import {Step} from "../shared/types.js" */
/** @import {Timeline} from "../shared/timeline.js" */

const STRIP_REACH = 20;

export class Panels {
  /**
   * @param {HTMLElement} root
   * @param {Timeline} timeline
   */
  constructor(root, timeline) {
    this.root = root;
    this.timeline = timeline;
    this.story = timeline.story;
    this.code = new Code(root, this.story);
    this.glossary = new Glossary(root, this.story.glossary);
    new ResizeObserver(() => this.reveal()).observe(find(root, ".code"));
  }

  show() {
    const { step } = this.timeline;
    showCaption(this.root, step);
    this.glossary.markTerms();
    if (this.timeline.showsReads) showCost(this.root, this.timeline);
    if (this.root.classList.contains("as-table")) showStateTable(this.root, this.timeline);
    if (step.code === null) return; // a scene has only captions
    const variables = this.story.variables[step.variables];
    find(this.root, ".variables").replaceChildren(
      ...variables.map((text) => element("li", "", ...typeset(text))),
    );
    showLegend(this.root, step, this.story);
    this.showStrip(step);
    this.code.show(step.code);
    this.reveal();
  }

  /** @param {Step} step */
  showStrip({ ordering: strip }) {
    const list = find(this.root, ".strip");
    if (!strip) return list.replaceChildren();
    const [order, at] = [this.story.orderings[strip[0]], strip[1]];
    const first = Math.max(0, Math.min(at - STRIP_REACH, order.length - 2 * STRIP_REACH));
    const chips = order.slice(first, first + 2 * STRIP_REACH).map((v) => {
      const { fill, ink } = this.timeline.styleOf(v);
      const chip = element("li", "", spelling(this.story.spans[v]));
      chip.dataset.span = this.story.spans[v];
      chip.style.cssText = `background: var(--${fill}); color: var(--${ink})`;
      return chip;
    });
    if (at >= 0) chips[at - first].ariaCurrent = "true";
    list.replaceChildren(element("li", "heading", "Order"), ...chips);
  }

  /** Scroll the two lists to their current items. */
  reveal() {
    const strip = find(this.root, ".strip");
    const chip = strip.querySelector("[aria-current]");
    this.code.reveal();
    strip.scrollLeft = chip instanceof HTMLElement ? chip.offsetLeft - strip.clientWidth / 2 : 0;
  }
}
