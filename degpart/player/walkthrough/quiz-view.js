// Predict mode: shows a question, styles the answer up among those that Python judged, and keeps score.

import { button, element, find, typeset } from "../shared/dom.js";
import { showCaption } from "../shared/caption.js";

/** @import {Feedback, Question, Storyboard} from "../shared/types.js" */
/** @import {Picture} from "../shared/picture.js" */

export class Quiz {
  /**
   * @param {HTMLElement} root
   * @param {Storyboard} story
   * @param {Picture} picture
   * @param {() => void} onward
   */
  constructor(root, story, picture, onward) {
    this.root = root;
    this.story = story;
    this.picture = picture;
    this.onward = onward;
    this.bar = find(root, ".answers");
    this.on = false;
    /** @type {Question | undefined} */
    this.question = undefined;
    /** Whether the first answer was right, for each question answered. @type {Map<Question, boolean>} */
    this.results = new Map();
    /** @type {Set<number>} */
    this.chosen = new Set();
    /** @type {HTMLElement[]} */
    this.buttons = [];
  }

  /**
   * The first open question on the way from one step to a later one.
   * @param {number} from
   * @param {number} to
   */
  between(from, to) {
    const open = (/** @type {Question} */ q) => from < q.before && q.before <= to && !this.results.has(q);
    return this.on ? this.story.questions.find(open) : undefined;
  }

  /** @param {Question} question */
  ask(question) {
    this.question = question;
    this.buttons = question.options.map(({ label }, i) => button(label, () => this.choose(i)));
    const check = question.picks
      ? []
      : [button("Check", () => this.judge(this.verdictOnSet(question)), "primary")];
    this.bar.replaceChildren(...this.buttons, ...check, button("Skip", this.onward, "quiet"));
    this.showChosen();
    this.buttons[0].focus({ preventScroll: true });
  }

  close() {
    if (this.bar.matches(":focus-within")) this.root.focus({ preventScroll: true });
    this.question = undefined;
    this.buttons = [];
    this.chosen.clear();
    this.picture.picked.clear();
    this.bar.replaceChildren();
  }

  /** @param {number} vertex */
  pickVertex(vertex) {
    if (!this.question || !this.buttons.length) return;
    const { options, step } = this.question;
    const holding = options.filter(({ vertices }) => vertices.includes(vertex));
    if (holding.length === 1) return this.choose(options.indexOf(holding[0]));
    const labels = holding.map(({ label }) => label).join(" and ");
    const why = holding.length
      ? `${this.story.spans[vertex]} lies in ${labels}. Press the button of the one that you mean.`
      : `${this.story.spans[vertex]} is not among the choices here. They are the buttons below.`;
    showCaption(this.root, { ...step, why });
  }

  /** @param {number} option */
  choose(option) {
    const { chosen, question } = this;
    if (!question) return;
    if (question.picks && chosen.size === question.picks) chosen.clear();
    if (!chosen.delete(option)) chosen.add(option);
    this.showChosen();
    if (question.picks && chosen.size === question.picks) {
      this.judge(question.answers[[...chosen].sort((a, b) => a - b).join()]);
    }
  }

  showChosen() {
    this.buttons.forEach((choice, i) => (choice.ariaPressed = String(this.chosen.has(i))));
    this.picture.picked = new Set([...this.chosen].flatMap((i) => this.question?.options[i].vertices ?? []));
    this.picture.redraw();
  }

  /**
   * @param {Question} question
   * @returns {Feedback}
   */
  verdictOnSet({ options, answers }) {
    const surplus = options.findIndex((_, i) => this.chosen.has(i) && !answers[i].right);
    const missing = options.findIndex((_, i) => !this.chosen.has(i) && answers[i].right);
    const faults = [surplus, missing].filter((i) => i >= 0).map((i) => answers[i].text);
    return faults.length ? { right: false, text: faults.join(" ") } : answers[options.length];
  }

  /** @param {Feedback} feedback */
  judge({ right, text }) {
    if (!this.question) return;
    if (!this.results.has(this.question)) this.results.set(this.question, right);
    const verdict = element("span", right ? "good" : "alert", right ? "✓ Right. " : "✗ Not quite. ");
    showCaption(this.root, { what: this.question.step.what, why: text });
    find(this.root, ".what").prepend(verdict);
    const onward = button("Continue", this.onward, right ? "primary" : "quiet");
    this.bar.lastElementChild?.replaceWith(onward);
    if (!right) return;
    for (const other of this.bar.querySelectorAll("button")) other.disabled = other !== onward;
    this.buttons = [];
    onward.focus({ preventScroll: true });
  }

  /** @param {() => void} again */
  showScore(again) {
    const { questions } = this.story;
    const score = (/** @type {Question[]} */ some) =>
      `${some.filter((q) => this.results.get(q)).length} of ${some.length}`;
    const stages = [...new Set(questions.map(({ step }) => step.stage))];
    const byStage = stages.map(
      (stage) => `${stage}: ${score(questions.filter(({ step }) => step.stage === stage))}`,
    );
    const skipped = questions.length - this.results.size;
    const total = `Score: ${score(questions)} right at the first try${skipped ? `, ${skipped} skipped` : ""}. `;
    find(this.root, ".why").replaceChildren(element("b", "", total), ...typeset(byStage.join(" · ")));
    this.bar.replaceChildren(button("Try again", again));
  }
}
