// The editor's caption: Python's answer, the size of the drawing, and what to do next.

import { element, find, typeset } from "../shared/dom.js";
import { edgeText } from "./switching.js";
import { legendRow } from "../shared/caption.js";
import { spanOf } from "../shared/spans.js";

/** @import {Storyboard} from "../shared/types.js" */
/** @import {LatestAnswer} from "./latest-answer.js" */
/** @import {Lead, Sketch} from "./sketch.js" */

/** @typedef {"draw" | "erase" | "switch" | "lead"} Tool */

const MAX_LIST_LENGTH = 56; // letters

/**
 * @param {HTMLElement} root
 * @param {LatestAnswer} latestAnswer
 * @param {Storyboard["outlines"]} outlines
 */
export function showAnswer(root, { answer, isCurrent, mayBeShown }, outlines) {
  const waiting = { headline: "Waiting for the result…", reason: "", change: "", legend: [] };
  const { headline, reason, change, legend } = mayBeShown ? answer : waiting;
  find(root, ".answer").ariaBusy = String(!isCurrent);
  find(root, ".what").replaceChildren(`${headline} `, element("span", "", ...typeset(reason)));
  find(root, ".change").replaceChildren(...typeset(change));
  find(root, ".parts").replaceChildren(...legend.map((row) => legendRow(row, outlines)));
}

/**
 * Describe the drawing's size and degrees.
 * @param {Sketch} sketch
 * @param {boolean} aimsAtRegular whether to list the vertices whose degree is below Δ
 */
export function sizeText(sketch, aimsAtRegular) {
  const { vertices, edges, addedVertices, addedEdges } = sketch.current;
  const { delta, gaps } = sketch.degreeGaps();
  const sentences = [`Vertices: ${vertices.length}. Edges: ${edges.length}. Δ = ${delta}.`];
  if (vertices.length && !gaps.size) sentences.push(`The graph is ${delta}-regular.`);
  if (aimsAtRegular && gaps.size) sentences.push(`Short of Δ, and ringed: ${listOfGaps(gaps)}.`);
  if (addedEdges.length)
    sentences.push(
      `Added, and dotted: ${addedEdges.length} of the edges, ${addedVertices.length} of the vertices.`,
    );
  return sentences.join(" ");
}

/**
 * Return a list such as “a by 1, b by 2 and 7 more”, as long as one line allows.
 * @param {Map<string, number>} gaps
 */
function listOfGaps(gaps) {
  const entries = [];
  let length = 0;
  for (const [name, gap] of gaps) {
    length += name.length + " by 1, ".length;
    if (entries.length && length > MAX_LIST_LENGTH)
      return `${entries.join(", ")} and ${gaps.size - entries.length} more`;
    entries.push(`${spanOf(name)} by ${gap}`);
  }
  return entries.join(", ");
}

/**
 * Say what the user can do next with a tool.
 * @param {Tool} tool
 * @param {string[]} picks the vertices clicked so far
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
  const before = `${edgeText([a, b])} and ${edgeText([c, d])}`;
  return `Towards “${goal}”: next, ${before} become the dashed ${edgeText([a, c])} and ${edgeText([b, d])}.`;
}
