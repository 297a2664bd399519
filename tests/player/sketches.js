// Small sketches for the tests, written as edges between one-letter names: "ab bc".

import { Sketch } from "../../degpart/player/editor/sketch.js";

export function sketchOf(text, more = {}) {
  const edges = text.split(" ").map((edge) => [...edge]);
  const vertices = [...new Set(edges.flat())].map((name, i) => ({ name, x: 100 * i, y: 0 }));
  return new Sketch([{ vertices, edges, ...more }]);
}

export function edgesOf(sketch) {
  return sketch.current.edges
    .map((edge) => edge.toSorted().join(""))
    .sort()
    .join(" ");
}
