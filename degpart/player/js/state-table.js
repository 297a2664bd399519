// The current picture in words, one row a vertex.

import { element, find } from "./dom.js";

/** @import {Timeline} from "./timeline.js" */

/**
 * @param {HTMLElement} root
 * @param {Timeline} timeline
 */
export function showStateTable(root, timeline) {
  const { nodes, edges } = timeline.story.network;
  const neighbors = nodes.map(() => /** @type {string[]} */ ([]));
  for (const { from, to } of edges) {
    neighbors[from].push(nodes[to].label);
    neighbors[to].push(nodes[from].label);
  }
  const rows = nodes.map(({ id, label }) => {
    const { part, tag, note, ring, dim } = timeline.lookOf(id);
    const marks = [tag, note, ring && !note && "highlighted", dim && "set aside"].filter(Boolean);
    const cells = [part || "none", marks.join(", "), neighbors[id].join(", ")];
    const heading = element("th", "", label);
    heading.setAttribute("scope", "row");
    return element("tr", "", heading, ...cells.map((text) => element("td", "", text)));
  });
  find(root, ".state tbody").replaceChildren(...rows);
}
