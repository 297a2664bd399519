// The words around the picture: caption, pseudocode, variables, parts and the ordering.

import { element, find, typeset } from "./dom.js";
import { Glossary } from "./glossary.js";
import { showStateTable } from "./state-table.js";

/** @import {PartRow, Step, Storyboard} from "./types.js" */
/** @import {Timeline} from "./timeline.js" */

const STRIP_REACH = 20;
const MOST_PIPS = 8;

export class Panels {
  /**
   * @param {HTMLElement} root
   * @param {Timeline} timeline
   */
  constructor(root, timeline) {
    this.root = root;
    this.timeline = timeline;
    this.story = timeline.story;
    this.listing = "";
    this.glossary = new Glossary(root, this.story.glossary);
    new ResizeObserver(() => this.reveal()).observe(find(root, ".code"));
  }

  show() {
    const { step } = this.timeline;
    showCaption(this.root, step);
    this.glossary.markTerms();
    if (this.root.classList.contains("as-table")) showStateTable(this.root, this.timeline);
    if (!this.story.code.length) return; // a scene has only captions
    const variables = this.story.variables[step.variables];
    find(this.root, ".variables").replaceChildren(
      ...variables.map((text) => element("li", "", ...typeset(text))),
    );
    showParts(this.root, step, this.story);
    this.showStrip(step);
    this.showCode(step);
    this.reveal();
  }

  /** @param {Step} step */
  showCode(step) {
    const { calls, listing, row } = this.story.code[step.code];
    const list = find(this.root, ".code");
    find(this.root, ".calls").textContent = calls;
    if (listing !== this.listing) {
      this.listing = listing;
      list.replaceChildren(
        ...this.story.listings[listing].map(({ lines, indent, text }) => {
          const number = element("span", "number", /^\d/.test(lines) ? lines : "");
          return element("li", "", number, element("span", `indent-${indent}`, ...typeset(text)));
        }),
      );
    }
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    list.children[row].ariaCurrent = "step";
  }

  /** @param {Step} step */
  showStrip({ strip }) {
    const list = find(this.root, ".strip");
    if (!strip) return list.replaceChildren();
    const [order, at] = [this.story.strips[strip[0]], strip[1]];
    const first = Math.max(0, Math.min(at - STRIP_REACH, order.length - 2 * STRIP_REACH));
    const chips = order.slice(first, first + 2 * STRIP_REACH).map((v) => {
      const { fill, ink } = this.timeline.lookOf(v);
      const chip = element("li", "", this.story.labels[v]);
      chip.style.cssText = `background: var(--${fill}); color: var(--${ink})`;
      return chip;
    });
    if (at >= 0) chips[at - first].ariaCurrent = "true";
    list.replaceChildren(element("li", "heading", "Order"), ...chips);
  }

  /** Scroll the two lists to their current items, but never the page, as scrollIntoView would. */
  reveal() {
    const [code, strip] = [find(this.root, ".code"), find(this.root, ".strip")];
    const [line, chip] = [code, strip].map((list) => list.querySelector("[aria-current]"));
    if (line instanceof HTMLElement)
      code.scrollTop = line.offsetTop - (code.clientHeight - line.offsetHeight) / 2;
    strip.scrollLeft = chip instanceof HTMLElement ? chip.offsetLeft - strip.clientWidth / 2 : 0;
  }
}

/**
 * @param {HTMLElement} root
 * @param {{what: string, why: string}} caption
 */
export function showCaption(root, { what, why }) {
  find(root, ".what").replaceChildren(...typeset(what));
  find(root, ".why").replaceChildren(...typeset(why));
}

/**
 * @param {HTMLElement} root
 * @param {Step} step
 * @param {Storyboard} story
 */
export function showParts(root, step, story) {
  find(root, ".parts").replaceChildren(...story.parts[step.parts].map((row) => partRow(row, story)));
}

/**
 * @param {PartRow} row
 * @param {Storyboard} story
 */
function partRow({ name, color, shape, text, filled, tone }, story) {
  const swatch = element("span", "swatch");
  const corners = (story.outlines[shape] ?? []).map(([x, y]) => `${50 + 36 * x}% ${50 + 36 * y}%`);
  swatch.style.clipPath = corners.length ? `polygon(${corners.join()})` : "circle(38%)";
  if (shape === "ring") swatch.classList.add("ring");
  swatch.hidden = !color;
  const pips = element(
    "span",
    "pips",
    ...Array.from({ length: Math.min(filled, MOST_PIPS) }, () => element("i", "")),
  );
  const row = element(
    "li",
    "",
    swatch,
    element("b", "", name),
    element("span", tone, ...typeset(text)),
    pips,
  );
  if (color) row.style.setProperty("--part", `var(--${color})`);
  return row;
}
