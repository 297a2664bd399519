// The editor's caption: Python's answer, the size of the drawing, and what to do next.

import { legendRow } from "../shared/caption.js";
import { element, find, spanOf, typeset } from "../shared/dom.js";
import { edgeText } from "./switching.js";

/** @import {Storyboard} from "../shared/types.js" */
/** @import {Answers} from "./answers.js" */
/** @import {Lead, Sketch} from "./sketch.js" */

/** @typedef {"draw" | "erase" | "switch" | "lead"} Tool */

const ROOM_FOR_NAMES = 56; // letters, with “ by 1, ” after each

/**
 * @param {HTMLElement} root
 * @param {Answers} answers
 * @param {Storyboard["outlines"]} outlines
 */
export function showAnswer(root, { answer, isCurrent, lingers }, outlines) {
  const waiting = { headline: "Waiting for the result…", reason: "", change: "", legend: [] };
  const { headline, reason, change, legend } = isCurrent || lingers ? answer : waiting;
  find(root, ".answer").ariaBusy = String(!isCurrent);
  find(root, ".what").replaceChildren(`${headline} `, element("span", "", ...typeset(reason)));
  find(root, ".change").replaceChildren(...typeset(change));
  find(root, ".parts").replaceChildren(...legend.map((row) => legendRow(row, outlines)));
}

/**
 * @param {Sketch} sketch
 * @param {boolean} aiming at a regular graph
 */
export function sizeText(sketch, aiming) {
  const { dots, links, addedDots, addedLinks } = sketch.now;
  const { delta, short } = sketch.shortfall();
  const sentences = [`Vertices: ${dots.length}. Edges: ${links.length}. Δ = ${delta}.`];
  if (dots.length && !short.size) sentences.push(`The graph is ${delta}-regular.`);
  if (aiming && short.size) {
    let room = ROOM_FOR_NAMES;
    const named = [...short].filter(([name], i) => (room -= name.length + 7) >= 0 || i === 0);
    const rest = named.length < short.size ? ` and ${short.size - named.length} more` : "";
    const list = named.map(([name, by]) => `${spanOf(name)} by ${by}`).join(", ");
    sentences.push(`Short of Δ, and ringed: ${list}${rest}.`);
  }
  if (addedLinks.length)
    sentences.push(
      `Added, and dotted: ${addedLinks.length} of the edges, ${addedDots.length} of the vertices.`,
    );
  return sentences.join(" ");
}

/**
 * @param {Tool} tool
 * @param {string[]} picks
 * @param {Lead | null} lead
 */
export function advice(tool, picks, lead) {
  if (tool === "erase") return "Click a vertex or an edge to delete it.";
  if (tool === "lead") return lead ? leadText(lead) : "Choose the case. Switches keep every degree.";
  if (tool === "switch") {
    if (picks.length % 2) return `Now click a neighbor of ${spanOf(picks[picks.length - 1])}.`;
    return picks.length
      ? `ab is ${edgeText(picks)}. Now click a second edge, near the end that shall join a.`
      : "Pick ab and cd, and get ac and bd. Click an edge, or its two ends in turn.";
  }
  return picks.length
    ? `Now click the other end of an edge from ${spanOf(picks[0])}, or empty space.`
    : "Click empty space for a vertex. Click two vertices in turn for an edge. Drag a vertex to move it.";
}

/** @param {Lead} lead */
function leadText({ goal, route, taken }) {
  if (!route.length) return `This graph is in the case “${goal}” already.`;
  if (taken === route.length) return `That was the last switch on the way to “${goal}”.`;
  const [a, b, c, d] = route[taken];
  const [going, coming] = [
    [a, b, c, d],
    [a, c, b, d],
  ].map((ends) => `${edgeText(ends.slice(0, 2))} and ${edgeText(ends.slice(2))}`);
  return `Towards “${goal}”: next, ${going} become the dashed ${coming}.`;
}
