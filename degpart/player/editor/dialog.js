// Asking Python about the drawing. Nothing waits for the answer, and only that to the last question is taken.

/** @import {PartRow} from "../shared/types.js" */
/** @import {Still} from "./easel.js" */
/** @import {Drawing, Lead} from "./sketch.js" */

/**
 * From ui/draw/answering.py.
 * @typedef {object} Answer
 * @property {string} [serial] of its question
 * @property {string} headline
 * @property {string} reason
 * @property {string} change
 * @property {PartRow[]} legend
 * @property {{label: string, p: number[]}} [wayOut]
 * @property {{redrawn?: Partial<Drawing>, lead?: Lead, complaint?: string}} [granted]
 * @property {Still} picture
 */

const LINGERING_MS = 350; // the next answer is usually there by then, so that the colors do not flash

export class Dialog {
  /**
   * @param {Answer} blank
   * @param {() => void} onExpiry
   */
  constructor(blank, onExpiry) {
    this.answer = blank;
    this.onExpiry = onExpiry;
    /** @type {{serial: string, drawing: Drawing, wish: string} | undefined} */
    this.question = undefined;
    /** The edition of the drawing that the answer is about. */
    this.answered = -1;
    this.lingers = false;
    this.timer = 0;
    /** @type {(question: unknown) => void} */
    this.send = () => {};
  }

  get isCurrent() {
    return this.answered === this.question?.drawing.edition;
  }

  /**
   * @param {Drawing} drawing
   * @param {string} wish "regular", "tidy", or the case to be led to
   */
  ask(drawing, wish) {
    if (this.isCurrent && drawing.edition !== this.answered) this.linger();
    this.question = { serial: String(Math.random()), drawing, wish };
    this.send(this.question);
  }

  linger() {
    this.lingers = true;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.lingers = false;
      this.onExpiry();
    }, LINGERING_MS);
  }

  /** Whether it was taken. @param {Answer} answer */
  take(answer) {
    if (!this.question || answer.serial !== this.question.serial) return false;
    [this.answer, this.answered] = [answer, this.question.drawing.edition];
    return true;
  }

  end() {
    clearTimeout(this.timer);
  }
}
