// Picking ab and cd for a switch, by their ends or as whole edges.

import { spanOf } from "../shared/dom.js";

/** @import {Sketch} from "./sketch.js" */

/** @param {string[]} ends */
export function edgeText(ends) {
  return ends.map(spanOf).join("–");
}

/**
 * With the fourth pick, the switch is made.
 * @param {Sketch} sketch
 * @param {string[]} picks so far
 * @param {string[]} more a vertex, or the ends of an edge
 * @param {boolean} mayTurn whether c and d can change places, as the user has named no order
 * @returns {{picks: string[], complaint?: string}}
 */
export function pickForASwitch(sketch, picks, more, mayTurn) {
  const whole = picks.slice(0, picks.length - (picks.length % 2));
  const all = [...(more.length === 2 ? whole : picks), ...more];
  if (all.length % 2) return { picks: all };
  const [a, b, c, d] = all;
  const edge = all.slice(-2);
  const refused = (/** @type {string} */ complaint) => ({ picks: whole, complaint });
  if (edge[0] === edge[1]) return { picks: whole };
  if (!sketch.joins(edge)) return refused(`There is no edge ${edgeText(edge)}.`);
  if (all.length === 2) return { picks: all };
  if (new Set(all).size === 2) return { picks: [] };
  if (new Set(all).size === 3) return refused("The two edges must have four different ends.");
  const inTheWay = (/** @type {string} */ x, /** @type {string} */ y) =>
    [
      [a, x],
      [b, y],
    ].find((ends) => sketch.joins(ends));
  const taken = inTheWay(c, d);
  if (taken && (!mayTurn || inTheWay(d, c)))
    return refused(`${edgeText(taken)} is an edge already. Pick another second edge.`);
  sketch.switchEdges(taken ? [a, b, d, c] : all);
  return { picks: [] };
}
