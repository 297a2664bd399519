// The state of Predict: which question is open, what is chosen, and the score. Python has judged every answer
// in advance, so this only looks the feedback up. quiz-view.js shows it.

/** @import {Feedback, Question} from "../shared/types.js" */

export class Quiz {
  /** @param {Question[]} questions */
  constructor(questions) {
    this.questions = questions;
    /** Whether Predict is switched on. */
    this.on = false;
    /** The open question. @type {Question | undefined} */
    this.question = undefined;
    /** The indices of its options that are chosen. @type {Set<number>} */
    this.chosen = new Set();
    /**
     * For each question that was asked, whether the first answer was right, or null if it was skipped first.
     * @type {Map<Question, boolean | null>}
     */
    this.results = new Map();
  }

  /**
   * Return the first question on the way from one step's index to a later one, if Predict is on. One that was
   * answered is not asked again, and one that was skipped is.
   * @param {number} from
   * @param {number} to
   */
  between(from, to) {
    if (!this.on) return undefined;
    const isAnswered = (/** @type {Question} */ it) => typeof this.results.get(it) === "boolean";
    return this.questions.find((it) => from < it.before && it.before <= to && !isAnswered(it));
  }

  /** Count the open question as skipped, unless it has been answered. The next step gives its answer away. */
  skip() {
    if (this.question && !this.results.has(this.question)) this.results.set(this.question, null);
  }

  /**
   * Open a question, or without one close the open one.
   * @param {Question} [question]
   */
  open(question) {
    this.question = question;
    this.chosen.clear();
  }

  /**
   * Choose an option, or take it back. If that completes an answer, return the feedback on it.
   * @param {number} option
   */
  choose(option) {
    const { chosen, question } = this;
    if (!question) return undefined;
    const isComplete = () => question.picks > 0 && chosen.size === question.picks;
    if (isComplete()) chosen.clear(); // the last answer was wrong, and this begins another
    if (chosen.has(option)) chosen.delete(option);
    else chosen.add(option);
    if (!isComplete()) return undefined;
    return this.record(question, question.answers[[...chosen].sort((a, b) => a - b).join()]);
  }

  /**
   * Return the feedback on the chosen options, for a question that takes any number of them.
   * @param {Question} question
   */
  checkSet(question) {
    const { options, answers } = question;
    const surplus = options.findIndex((_, i) => this.chosen.has(i) && !answers[i].right);
    const missing = options.findIndex((_, i) => !this.chosen.has(i) && answers[i].right);
    const faults = [surplus, missing].filter((i) => i >= 0).map((i) => answers[i].text);
    return this.record(
      question,
      faults.length ? { right: false, text: faults.join(" ") } : answers[options.length],
    );
  }

  /**
   * Count the feedback for the score, if it is on the question's first answer, and return it.
   * @param {Question} question
   * @param {Feedback} feedback
   */
  record(question, feedback) {
    if (!this.results.has(question)) this.results.set(question, feedback.right);
    return feedback;
  }

  /** The vertices of the chosen options. */
  get chosenVertices() {
    return new Set([...this.chosen].flatMap((i) => this.question?.options[i].vertices ?? []));
  }

  /** The score in words, over the questions that were asked: in all, and for each stage. */
  get score() {
    const { results } = this;
    const questions = this.questions.filter((it) => results.has(it));
    if (!questions.length) return { total: "No question has been asked yet.", byStage: [] };
    const outOf = (/** @type {Question[]} */ some) =>
      `${some.filter((it) => results.get(it)).length} of ${some.length}`;
    const stages = [...new Set(questions.map(({ step }) => step.stage))];
    const skipped = questions.filter((it) => results.get(it) === null).length;
    return {
      total: `Score: ${outOf(questions)} right at the first try${skipped ? `, ${skipped} skipped` : ""}.`,
      byStage: stages.map(
        (stage) => `${stage}: ${outOf(questions.filter(({ step }) => step.stage === stage))}`,
      ),
    };
  }

  /** The results, each with its question's index, in a form that can be stored. @type {[number, boolean | null][]} */
  get storedResults() {
    return [...this.results].map(([question, right]) => [this.questions.indexOf(question), right]);
  }

  set storedResults(results) {
    this.results = new Map(results.map(([index, right]) => [this.questions[index], right]));
  }
}
