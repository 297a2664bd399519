import assert from "node:assert/strict";
import { test } from "node:test";

import { Timeline } from "../../degpart/player/shared/timeline.js";

const step = (vertices, edges = [], edgeReads) => ({
  frame: { vertices, edges },
  cost: edgeReads && { edgeReads },
});

function onAPath(...steps) {
  const network = {
    nodes: [{ id: 0 }, { id: 1 }, { id: 2 }],
    edges: [
      { from: 0, to: 1 },
      { from: 1, to: 2 },
    ],
  };
  return { network, steps, vertexStyles: ["plain", "ringed", "blue"] };
}

const STORY = onAPath(
  step([[0, 1]]),
  step(
    [
      [0, 2],
      [1, 1],
    ],
    [[0, 3]],
    [[0, 1]],
  ),
  step(
    [[1, 2]],
    [
      [0, 0],
      [1, 4],
    ],
    [[0, 2]],
  ),
);

const stateOf = (timeline) =>
  [timeline.vertexStyles, timeline.edgeStyles, timeline.edgeReads].map((styles) => [...styles]);

function at(index, story = STORY) {
  const timeline = new Timeline(story);
  timeline.seek(index);
  return timeline;
}

test("a step shows the changes of all the steps up to it", () => {
  assert.deepEqual(stateOf(at(2)), [
    [2, 2, 0],
    [0, 4],
    [2, 0],
  ]);
  assert.equal(at(1).styleOf(1), "ringed");
});

test("a step looks the same whichever step one comes from", () => {
  for (const from of [-1, 0, 1, 2]) {
    for (const to of [-1, 0, 1, 2]) {
      const timeline = at(from);
      timeline.seek(to);
      assert.deepEqual(stateOf(timeline), stateOf(at(to)), `from ${from} to ${to}`);
    }
  }
});

test("an overlay is the step on screen until the next seek, and then leaves no trace", () => {
  const [timeline, question] = [at(0), step([[2, 1]], [[1, 9]])];
  timeline.showOverlay(question);
  assert.deepEqual([timeline.step, timeline.index, timeline.styleOf(2)], [question, 0, "ringed"]);
  timeline.seek(1);
  assert.deepEqual([timeline.step, stateOf(timeline)], [STORY.steps[1], stateOf(at(1))]);
});

test("another storyboard of the same graph starts from plain styles", () => {
  const timeline = at(2);
  timeline.load(onAPath(step([[2, 1]])));
  timeline.seek(0);
  assert.deepEqual(stateOf(timeline), [
    [0, 0, 1],
    [0, 0],
    [0, 0],
  ]);
});

test("each vertex finds its edges by their other end", () => {
  assert.deepEqual(
    [...at(0).edgesAt[1]],
    [
      [0, 0],
      [2, 1],
    ],
  );
});
