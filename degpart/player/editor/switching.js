// The tool “Switch two edges”: the user picks ab and cd, by their ends or as whole edges, and gets ac and bd.

import { spanOf } from "../shared/spans.js";

/** @import {Sketch} from "./sketch.js" */

/** @typedef {{picks: string[], error?: string}} PickResult the vertices that stay picked, and why any were refused */

/**
 * Write an edge for a caption.
 * @param {string[]} ends
 */
export function edgeText(ends) {
  return ends.map(spanOf).join("–");
}

/**
 * Add a vertex or an edge to the picks. With the fourth vertex, make the switch.
 * @param {Sketch} sketch
 * @param {string[]} picks the first of a, b, c and d
 * @param {string[]} more one vertex, or the two ends of an edge
 * @param {boolean} mayReverse whether c and d may change places, because the user has named no order
 * @returns {PickResult}
 */
export function pickForASwitch(sketch, picks, more, mayReverse) {
  const firstEdge = picks.length >= 2 ? picks.slice(0, 2) : [];
  const all = [...(more.length === 2 ? firstEdge : picks), ...more]; // a whole edge replaces half a one
  if (all.length % 2) return { picks: all };
  const edge = all.slice(-2);
  if (edge[0] === edge[1]) return { picks: firstEdge }; // a second click takes a vertex back
  if (!sketch.hasEdge(edge)) return { picks: firstEdge, error: `There is no edge ${edgeText(edge)}.` };
  return all.length === 2 ? { picks: all } : switchIfPossible(sketch, all, mayReverse);
}

/**
 * @param {Sketch} sketch
 * @param {string[]} ends of two edges that the sketch has
 * @param {boolean} mayReverse
 * @returns {PickResult}
 */
function switchIfPossible(sketch, [a, b, c, d], mayReverse) {
  const distinct = new Set([a, b, c, d]).size;
  if (distinct === 2) return { picks: [] }; // the first edge again takes it back
  if (distinct === 3) return { picks: [a, b], error: "The two edges must have four different ends." };
  const existing = (/** @type {string[]} */ one, /** @type {string[]} */ other) =>
    [one, other].find((edge) => sketch.hasEdge(edge));
  const inTheWay = existing([a, c], [b, d]);
  if (!inTheWay) sketch.switchEdges([a, b, c, d]);
  else if (mayReverse && !existing([a, d], [b, c])) sketch.switchEdges([a, b, d, c]);
  else return { picks: [a, b], error: `${edgeText(inTheWay)} is an edge already. Pick another second edge.` };
  return { picks: [] };
}
