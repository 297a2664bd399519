// Shows Predict's open question as a bar of buttons, the feedback in the caption, and at the end the score.

import { button, element, find, typeset } from "../shared/dom.js";
import { showCaption } from "../shared/caption.js";

/** @import {Feedback, Question} from "../shared/types.js" */
/** @import {Picture} from "../shared/picture.js" */
/** @import {Quiz} from "./quiz.js" */

export class QuizView {
  /**
   * @param {HTMLElement} root
   * @param {Quiz} quiz
   * @param {Picture} picture
   * @param {() => void} onContinue called at Skip and at Continue
   */
  constructor(root, quiz, picture, onContinue) {
    this.root = root;
    this.quiz = quiz;
    this.picture = picture;
    this.onContinue = onContinue;
    this.bar = find(root, ".answers");
    /** The options' buttons, for as long as the question takes answers. @type {HTMLElement[]} */
    this.buttons = [];
  }

  /** @param {Question} question */
  ask(question) {
    this.quiz.open(question);
    this.buttons = question.options.map(({ label }, i) => button(label, () => this.choose(i)));
    this.bar.replaceChildren(...this.buttons);
    if (question.picks === 0)
      this.bar.append(button("Check", () => this.showFeedback(this.quiz.checkSet(question)), "primary"));
    this.bar.append(button("Skip", this.onContinue, "quiet"));
    this.showChosen();
    this.buttons[0].focus({ preventScroll: true });
  }

  close() {
    if (this.bar.matches(":focus-within")) this.root.focus({ preventScroll: true });
    this.quiz.open(undefined);
    this.buttons = [];
    this.picture.picked.clear();
    this.bar.replaceChildren();
  }

  /**
   * Choose the option that a clicked vertex belongs to, or say why the click chooses none.
   * @param {number} vertex
   */
  pickVertex(vertex) {
    if (!this.quiz.question || !this.buttons.length) return;
    const { options, step } = this.quiz.question;
    const matching = options.filter(({ vertices }) => vertices.includes(vertex));
    if (matching.length === 1) return this.choose(options.indexOf(matching[0]));
    const name = this.picture.timeline.story.spans[vertex];
    const why = matching.length
      ? `${name} lies in ${matching.map(({ label }) => label).join(" and ")}. Press the button of the one that you mean.`
      : `${name} is not among the choices here. They are the buttons below.`;
    showCaption(this.root, { ...step, why });
  }

  /** @param {number} option */
  choose(option) {
    const feedback = this.quiz.choose(option);
    this.showChosen();
    if (feedback) this.showFeedback(feedback);
  }

  showChosen() {
    this.buttons.forEach((option, i) => (option.ariaPressed = String(this.quiz.chosen.has(i))));
    this.picture.picked = this.quiz.chosenVertices;
    this.picture.redraw();
  }

  /**
   * Put feedback into the caption. After a wrong answer the options stay open for another try.
   * @param {Feedback} feedback
   */
  showFeedback({ right, text }) {
    if (!this.quiz.question) return;
    const verdict = element("span", right ? "good" : "alert", right ? "✓ Right. " : "✗ Not quite. ");
    showCaption(this.root, { what: this.quiz.question.step.what, why: text });
    find(this.root, ".what").prepend(verdict);
    const onward = button("Continue", this.onContinue, right ? "primary" : "quiet");
    this.bar.lastElementChild?.replaceWith(onward);
    if (!right) return;
    for (const other of this.bar.querySelectorAll("button")) other.disabled = other !== onward;
    this.buttons = [];
    onward.focus({ preventScroll: true });
  }

  /** @param {() => void} onTryAgain */
  showScore(onTryAgain) {
    const { total, byStage } = this.quiz.score;
    find(this.root, ".why").replaceChildren(element("b", "", `${total} `), ...typeset(byStage.join(" · ")));
    this.bar.replaceChildren(button("Try again", onTryAgain));
  }
}
