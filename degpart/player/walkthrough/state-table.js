// The current picture as a table with one row for each vertex, for those who cannot see the picture.

import { element, find } from "../shared/dom.js";

/** @import {Timeline} from "../shared/timeline.js" */

/**
 * @param {HTMLElement} root
 * @param {Timeline} timeline
 */
export function showStateTable(root, timeline) {
  const { nodes } = timeline.story.network;
  const rows = nodes.map(({ id, label }) => {
    const { part, tag, note, ring, dim, added } = timeline.styleOf(id);
    const marks = [tag, note, ring && !note && "highlighted", dim && "set aside", added && "added"].filter(
      Boolean,
    );
    const neighbors = [...timeline.edgesAt[id].keys()].map((w) => nodes[w].label);
    const cells = [part || "none", marks.join(", "), neighbors.join(", ")];
    const heading = element("th", "", label);
    heading.setAttribute("scope", "row");
    return element("tr", "", heading, ...cells.map((text) => element("td", "", text)));
  });
  find(root, ".state tbody").replaceChildren(...rows);
}
