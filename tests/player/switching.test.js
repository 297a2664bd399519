import assert from "node:assert/strict";
import { test } from "node:test";

import { edgesOf, sketchOf } from "./sketches.js";
import { pickForASwitch } from "../../degpart/player/editor/switching.js";

/** Each click is a vertex or a whole edge. Only a clicked edge, not a typed one, may be reversed. */
function afterClicks(edges, clicks, mayReverse = true) {
  const sketch = sketchOf(edges);
  let result = { picks: [] };
  for (const click of clicks.split(" "))
    result = pickForASwitch(sketch, result.picks, [...click], mayReverse && click.length === 2);
  return [edgesOf(sketch), result.picks.join(""), result.error?.replace(/\p{Cc}/gu, "")];
}

for (const [title, edges, clicks, expected] of [
  ["two edges are switched", "ab cd", "ab cd", ["ac bd", "", undefined]],
  ["four vertices in turn make the same switch", "ab cd", "a b c d", ["ac bd", "", undefined]],
  ["the order of the ends decides the new edges", "ab cd", "ab dc", ["ad bc", "", undefined]],
  ["a whole edge replaces half a pick", "ab cd ef", "ab e cd", ["ac bd ef", "", undefined]],
  ["a vertex that is clicked twice is taken back", "ab cd", "ab c c", ["ab cd", "ab", undefined]],
  ["the first edge that is clicked again is taken back", "ab cd", "ab ba", ["ab cd", "", undefined]],
  ["two vertices without an edge are refused", "ab cd", "a c", ["ab cd", "", "There is no edge a–c."]],
  [
    "a refused second edge leaves the first picked",
    "ab cd ef",
    "ab c e",
    ["ab cd ef", "ab", "There is no edge c–e."],
  ],
  [
    "edges with a common end are refused",
    "ab bc",
    "ab bc",
    ["ab bc", "ab", "The two edges must have four different ends."],
  ],
  [
    "a clicked edge is reversed if that avoids an existing edge",
    "ab ac cd",
    "ab cd",
    ["ac ad bc", "", undefined],
  ],
  [
    "a switch is refused if an edge is in the way in both directions",
    "ab ac ad cd",
    "ab cd",
    ["ab ac ad cd", "ab", "a–c is an edge already. Pick another second edge."],
  ],
])
  test(title, () => assert.deepEqual(afterClicks(edges, clicks), expected));

test("an edge that is named in an order is never reversed", () => {
  const [edges, , error] = afterClicks("ab bd cd", "ab cd", false);
  assert.deepEqual([edges, error], ["ab bd cd", "b–d is an edge already. Pick another second edge."]);
});
