// Python's latest answer, which is the result of the algorithm, and whether it is about the drawing on screen.

/** @import {LegendRow} from "../shared/types.js" */
/** @import {ResultPicture} from "./canvas.js" */

/**
 * The JSON of visit/drawing_answer.py.
 * @typedef {object} Answer
 * @property {string} headline the case of the proof, or that there is no partition
 * @property {string} reason why that case applies
 * @property {string} change what the last edit has changed
 * @property {LegendRow[]} legend
 * @property {{label: string, p: number[]}} [workingP] bounds that would work, if the current ones fail
 * @property {ResultPicture} picture
 */

const GRACE_MS = 350; // the next answer is usually there by then, so that the colors do not flash

export class LatestAnswer {
  /**
   * @param {Answer} first
   * @param {() => void} onExpiry called when a grace period ends, so that the caller can draw again
   */
  constructor(first, onExpiry) {
    this.answer = first;
    this.onExpiry = onExpiry;
    /** The version of the drawing that the answer is about. It is none until the editor calls `take`. */
    this.answeredVersion = -1;
    this.shownVersion = 0;
    this.isInGracePeriod = false;
    this.timer = 0;
  }

  get isCurrent() {
    return this.answeredVersion === this.shownVersion;
  }

  /** Whether the answer is current, or has been outdated only for a moment. */
  get mayBeShown() {
    return this.isCurrent || this.isInGracePeriod;
  }

  /**
   * Note which version of the drawing is on screen. If that outdates the answer, its grace period begins.
   * @param {number} version
   */
  setShownVersion(version) {
    if (this.isCurrent && version !== this.shownVersion) {
      this.isInGracePeriod = true;
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => {
        this.isInGracePeriod = false;
        this.onExpiry();
      }, GRACE_MS);
    }
    this.shownVersion = version;
  }

  /**
   * Take the answer about the version that is on screen. The caller drops answers about earlier versions.
   * @param {Answer} answer
   * @param {number} version
   */
  take(answer, version) {
    this.answer = answer;
    this.answeredVersion = version;
    this.shownVersion = version;
  }

  destroy() {
    clearTimeout(this.timer);
  }
}
