import assert from "node:assert/strict";
import { test } from "node:test";

import { BLANK, Sketch, areAlike } from "../../degpart/player/editor/sketch.js";
import { edgesOf, sketchOf } from "./sketches.js";

test("undo and redo walk through the edits, and stop at either end", () => {
  const sketch = sketchOf("ab");
  sketch.add(sketch.placeNewVertices(["c"]), "b", "c");
  sketch.remove(["b", "a"]);
  const seen = ["undo", "undo", "undo", "redo", "redo", "redo"].map((move) => {
    sketch[move]();
    return edgesOf(sketch);
  });
  assert.deepEqual(seen, ["ab bc", "ab", "ab", "ab bc", "bc", "bc"]);
});

test("an edit after undo drops what redo would have brought back, and gets a version of its own", () => {
  const sketch = sketchOf("ab bc");
  sketch.remove(["a", "b"]);
  const dropped = sketch.current.version;
  sketch.undo();
  sketch.remove(["b", "c"]);
  sketch.redo();
  assert.equal(edgesOf(sketch), "ab");
  assert.notEqual(sketch.current.version, dropped);
});

test("an edge that is there already is no edit", () => {
  const sketch = sketchOf("ab");
  sketch.add([], "b", "a");
  assert.equal(sketch.history.length, 1);
});

test("a vertex goes with its edges, and leaves the lists of what was added", () => {
  const sketch = sketchOf("ab bc ca", {
    addedVertices: ["c"],
    addedEdges: [
      ["b", "c"],
      ["a", "b"],
    ],
  });
  sketch.remove(["c"]);
  const { vertices, addedVertices, addedEdges } = sketch.current;
  assert.deepEqual(
    [vertices.length, edgesOf(sketch), addedVertices, addedEdges],
    [2, "ab", [], [["a", "b"]]],
  );
});

test("moving a vertex rounds its position, and keeps the version and the lead", () => {
  const lead = { goal: "k ≥ 3", route: [], taken: 0 };
  const sketch = sketchOf("ab", { lead });
  sketch.move({ name: "a", x: 1.4, y: -2.6 });
  assert.deepEqual(sketch.current.vertices[0], { name: "a", x: 1, y: -3 });
  assert.deepEqual([sketch.current.version, sketch.current.lead], [0, lead]);
});

test("a lead makes its switches one by one, undo takes one back, and any other edit ends it", () => {
  const sketch = sketchOf("ab cd ef", {
    lead: { goal: "k ≥ 3", route: [[..."abcd"], [..."acef"]], taken: 0 },
  });
  sketch.followLead();
  sketch.followLead();
  assert.deepEqual([edgesOf(sketch), sketch.current.lead.taken], ["ae bd cf", 2]);
  sketch.undo();
  assert.deepEqual([edgesOf(sketch), sketch.current.lead.taken], ["ac bd ef", 1]);
  sketch.remove(["e", "f"]);
  assert.equal(sketch.current.lead, null);
});

test("typed vertices are placed well apart from all others", () => {
  const sketch = sketchOf("ab bc");
  const all = [...sketch.current.vertices, ...sketch.placeNewVertices([..."defghijk"])];
  assert.equal(all.map(({ name }) => name).join(""), "abcdefghijk");
  for (const one of all)
    for (const other of all) assert(one === other || Math.hypot(one.x - other.x, one.y - other.y) > 90);
});

test("a new vertex gets the least free number", () => {
  assert.deepEqual(
    ["ab", "01 14"].map((edges) => sketchOf(edges).unusedName()),
    ["1", "2"],
  );
});

test("the gaps say how many edges each vertex lacks for the maximum degree", () => {
  const { delta, gaps } = sketchOf("ab ac ad bc").degreeGaps();
  assert.deepEqual([delta, Object.fromEntries(gaps)], [3, { b: 1, c: 1, d: 2 }]);
  assert.equal(new Sketch([BLANK]).degreeGaps().delta, 0);
});

test("drawings are alike whatever the order and direction of their edges, but not if a vertex has moved", () => {
  const [one, other] = [
    sketchOf("ab bc"),
    sketchOf("ab bc", {
      edges: [
        ["c", "b"],
        ["b", "a"],
      ],
    }),
  ];
  assert(areAlike(one.current, other.current));
  other.move({ name: "a", x: 5, y: 5 });
  assert(!areAlike(one.current, other.current));
});

test("the history is bounded, and what the tab stores of it ends in the current drawing", () => {
  const vertices = Array.from({ length: 1000 }, (_, i) => ({ name: `${i}`, x: i, y: 0 }));
  const sketch = new Sketch([{ vertices }]);
  for (let y = 1; y <= 250; y++) sketch.move({ name: "0", x: 0, y });
  sketch.undo();
  assert.deepEqual([sketch.history.length, sketch.recent.length], [200, 11]);
  assert.equal(new Sketch(sketch.recent).current.vertices[0].y, 249);
});
