// Python's latest answer, and whether it is about the drawing on screen. Nothing ever waits for the next.

/** @import {LegendRow} from "../shared/types.js" */
/** @import {Still} from "./canvas.js" */

/**
 * From visit/drawing_answer.py.
 * @typedef {object} Answer
 * @property {string} headline
 * @property {string} reason
 * @property {string} change
 * @property {LegendRow[]} legend
 * @property {{label: string, p: number[]}} [wayOut]
 * @property {Still} picture
 */

const LINGERING_MS = 350; // the next answer is usually there by then, so that the colors do not flash

export class Answers {
  /**
   * @param {Answer} first
   * @param {() => void} onExpiry
   */
  constructor(first, onExpiry) {
    this.answer = first;
    this.onExpiry = onExpiry;
    /** The edition of the drawing that the answer is about. */
    this.answered = -1;
    /** The edition on screen. */
    this.shown = 0;
    this.lingers = false;
    this.timer = 0;
  }

  get isCurrent() {
    return this.answered === this.shown;
  }

  /** Note the edition on screen. If that outdates the answer, it lingers for a stepId. @param {number} edition */
  expect(edition) {
    if (this.isCurrent && edition !== this.shown) {
      this.lingers = true;
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => {
        this.lingers = false;
        this.onExpiry();
      }, LINGERING_MS);
    }
    this.shown = edition;
  }

  /**
   * @param {Answer} answer
   * @param {number} edition
   */
  take(answer, edition) {
    [this.answer, this.answered, this.shown] = [answer, edition, edition];
  }

  end() {
    clearTimeout(this.timer);
  }
}
