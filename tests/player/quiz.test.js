import assert from "node:assert/strict";
import { test } from "node:test";

import { Quiz } from "../../degpart/player/walkthrough/quiz.js";

const [right, wrong] = [true, false].map((right) => (text) => ({ right, text }));
const options = [0, 1, 2].map((v) => ({ label: `${v}`, vertices: [v, v + 10] }));
const question = (before, stage, picks, answers) => ({ before, step: { stage }, options, picks, answers });

const ONE = question(2, "Check", 1, { 0: wrong("no"), 1: right("yes"), 2: right("also") });
const PAIR = question(5, "(z, X)", 2, {
  "0,1": wrong("adjacent"),
  "0,2": right("a non-edge"),
  "1,2": wrong("too"),
});
const SET = question(9, "(z, X)", 0, {
  0: right("0 is missing."),
  1: wrong("1 is too far."),
  2: right("2 is missing."),
  3: right("All."),
});

function asking(open) {
  const quiz = new Quiz([ONE, PAIR, SET]);
  quiz.on = true;
  quiz.open(open);
  return quiz;
}

test("the first unanswered question on the way is asked, and only while Predict is on", () => {
  const quiz = asking(ONE);
  assert.deepEqual(
    [
      [0, 1],
      [1, 2],
      [2, 4],
      [0, 9],
    ].map((way) => quiz.between(...way)),
    [undefined, ONE, undefined, ONE],
  );
  quiz.choose(0);
  assert.equal(quiz.between(0, 9), PAIR);
  quiz.on = false;
  assert.equal(quiz.between(0, 9), undefined);
});

test("every right option counts", () => {
  assert.deepEqual(
    [1, 2].map((option) => asking(ONE).choose(option)),
    [right("yes"), right("also")],
  );
});

test("a wrong answer can be corrected, but the score keeps the first", () => {
  const quiz = asking(ONE);
  assert.deepEqual([quiz.choose(0), quiz.choose(1)], [wrong("no"), right("yes")]);
  assert.deepEqual(quiz.storedResults, [[0, false]]);
});

test("a pair is judged at its second pick, in either order, and a pick can be taken back", () => {
  const quiz = asking(PAIR);
  assert.deepEqual(
    [1, 1, 2].map((option) => quiz.choose(option)),
    [undefined, undefined, undefined],
  );
  assert.deepEqual([...quiz.chosenVertices], [2, 12]);
  assert.deepEqual(quiz.choose(0), right("a non-edge"));
});

for (const [picks, feedback] of [
  [[], wrong("0 is missing.")],
  [[0, 1], wrong("1 is too far. 2 is missing.")],
  [[0, 1, 2], wrong("1 is too far.")],
  [[2, 0], right("All.")],
])
  test(`the set {${picks}} gets the feedback “${feedback.text}”`, () => {
    const quiz = asking(SET);
    for (const option of picks) assert.equal(quiz.choose(option), undefined);
    assert.deepEqual(quiz.checkSet(SET), feedback);
  });

test("the next question opens with nothing chosen", () => {
  const quiz = asking(PAIR);
  quiz.choose(0);
  quiz.open(SET);
  assert.equal(quiz.chosen.size, 0);
});

test("a question that was never asked is not in the score", () => {
  const quiz = asking(ONE);
  assert.deepEqual(quiz.score, { total: "No question has been asked yet.", byStage: [] });
  quiz.choose(1);
  quiz.skip(); // as at Continue
  assert.deepEqual(quiz.score, {
    total: "Score: 1 of 1 right at the first try.",
    byStage: ["Check: 1 of 1"],
  });
});

test("a skipped question is asked again, but its answer is then no first try", () => {
  const quiz = asking(ONE);
  quiz.skip();
  assert.equal(quiz.between(1, 2), ONE);
  assert.deepEqual(quiz.choose(1), right("yes"));
  assert.equal(quiz.score.total, "Score: 0 of 1 right at the first try, 1 skipped.");
});

test("the score counts by stage, names what was skipped, and is the same after being stored", () => {
  const [quiz, restored] = [asking(ONE), asking()];
  quiz.choose(1);
  quiz.open(PAIR);
  quiz.skip();
  quiz.open(SET);
  quiz.checkSet(SET);
  restored.storedResults = JSON.parse(JSON.stringify(quiz.storedResults));
  const score = {
    total: "Score: 1 of 3 right at the first try, 1 skipped.",
    byStage: ["Check: 1 of 1", "(z, X): 0 of 2"],
  };
  assert.deepEqual([quiz.score, restored.score], [score, score]);
});
