// Shows a step's caption and its legend.

import { element, find, typeset } from "./dom.js";

/** @import {LegendRow, Step, Storyboard} from "./types.js" */

const MAX_DOTS = 8;

/**
 * @param {HTMLElement} root
 * @param {{what: string, why: string}} caption
 */
export function showCaption(root, { what, why }) {
  find(root, ".what").replaceChildren(...typeset(what));
  find(root, ".why").replaceChildren(...typeset(why));
  for (const name of find(root, ".caption").querySelectorAll("p .name")) name.setAttribute("tabindex", "0");
}

/**
 * @param {HTMLElement} root
 * @param {Step} step
 * @param {Storyboard} story
 */
export function showLegend(root, step, story) {
  find(root, ".parts").replaceChildren(
    ...story.legends[step.legend].map((row) => legendRow(row, story.outlines)),
  );
}

/**
 * Return a row of the legend: a part's swatch, its name, a text, and a dot for each neighbor that it holds.
 * @param {LegendRow} row
 * @param {Storyboard["outlines"]} outlines
 */
export function legendRow({ name, color, shape, text, filled, tone }, outlines) {
  const swatch = element("span", "swatch");
  const corners = (outlines[shape] ?? []).map(([x, y]) => `${50 + 36 * x}% ${50 + 36 * y}%`);
  swatch.style.clipPath = corners.length ? `polygon(${corners.join()})` : "circle(38%)";
  if (shape && !outlines[shape]) swatch.classList.add(shape); // "ring" and "dots" are drawn by the style sheet
  swatch.hidden = !color;
  const pips = element(
    "span",
    "pips",
    ...Array.from({ length: Math.min(filled, MAX_DOTS) }, () => element("i", "")),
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
