// What the Cost switch adds to a step: a sentence, and bars with the reads so far against n + m.

import { element, find, typeset } from "../shared/dom.js";

/** @import {Timeline} from "../shared/timeline.js" */

/**
 * Show the current step's cost. A question leaves the bars as they stood, and a step without totals has none.
 * @param {HTMLElement} root
 * @param {Timeline} timeline
 */
export function showCost(root, { story, step, index }) {
  const [size, full] = story.meterScale;
  const totals = story.steps[index].cost?.totals ?? [];
  const rows = story.meterRows.map((label, i) => {
    const reads = totals[i] ?? 0;
    const bar = element("span", "bar");
    bar.style.setProperty("--filled", `${(100 * reads) / full}%`);
    const numbers = [reads.toLocaleString("en"), `${(reads / size).toFixed(1)} ×`];
    return element(
      "li",
      "",
      element("span", "", label),
      bar,
      ...numbers.map((text) => element("span", "", text)),
    );
  });
  const meter = find(root, ".meter");
  meter.hidden = !totals.length;
  meter.style.setProperty("--unit", `${(100 * size) / full}%`);
  meter.replaceChildren(
    element("li", "heading", `Reads so far, against n + m = ${size.toLocaleString("en")}`),
    ...rows,
  );
  find(root, ".paid").replaceChildren(...typeset(step.cost?.text ?? ""));
}
