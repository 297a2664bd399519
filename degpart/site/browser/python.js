// The page's end of the exchange with worker.js. It shows how far Python has loaded, and says if that fails.

import { find } from "../../player/shared/dom.js";
import { acknowledge, outbox } from "../../player/shared/outbox.js";

/** @import {Screen} from "./screen.js" */

/**
 * @param {string} words
 * @param {number} [share] from 0 to 1. NaN stands for an unknown share, and without one there is no bar.
 */
function showProgress(words, share) {
  const bar = /** @type {HTMLProgressElement} */ (find(document, "#progress progress"));
  find(document, "#progress span").textContent = words;
  bar.hidden = share === undefined;
  if (share) bar.value = share;
  else bar.removeAttribute("value");
}

/** @param {string} words what has gone wrong, to stand above the page until it is reloaded */
export function showFailure(words) {
  Object.assign(find(document, "#failure"), { textContent: words, hidden: false });
}

export class Python {
  /**
   * @param {(screen: Screen) => void} onScreen
   * @param {() => void} onChange called when Python has loaded or failed
   */
  constructor(onScreen, onChange) {
    this.onScreen = onScreen;
    this.onChange = onChange;
    /** @type {"loading" | "idle" | "busy" | "failed"} */
    this.state = "loading";
    /** @type {Worker | null} */
    this.worker = null;
    showProgress("Loading Python", NaN);
  }

  get hasLoaded() {
    return this.state === "idle" || this.state === "busy";
  }

  /** @param {import("./worker.js").Start} start */
  load(start) {
    this.worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }) => this.receive(data);
    this.worker.onerror = () => this.fail("its script did not load");
    this.worker.postMessage(start);
  }

  /** @param {import("./worker.js").Request} request */
  ask(request) {
    this.setState("busy");
    this.worker?.postMessage(JSON.stringify(request));
  }

  /** @param {{progress?: number, isLoaded?: true, isStored?: true, screen?: Screen, failure?: string}} data */
  receive({ progress, isLoaded, isStored, screen, failure }) {
    if (this.state === "failed") return;
    if (failure) return this.fail(failure);
    if (progress)
      return progress < 1 ? showProgress("Loading Python", progress) : showProgress("Starting Python", NaN);
    // Without HTTPS, or in a private window, the site does not work offline, and nothing else changes.
    if (isStored) return void navigator.serviceWorker?.register("service-worker.js").catch(console.warn);
    this.setState("idle");
    if (screen) this.onScreen(screen);
    if (!isLoaded) return;
    showProgress("");
    this.onChange();
  }

  /** @param {boolean} isUnanswered whether the last thing that the visitor did needs Python */
  explainTheWait(isUnanswered) {
    const words = this.state === "failed" ? "That needs Python." : "That will happen once Python has loaded.";
    find(document, "#unanswered").textContent = isUnanswered && !this.hasLoaded ? words : "";
  }

  /** @param {Python["state"]} state */
  setState(state) {
    this.state = document.body.dataset.python = state;
    this.explainTheWait(false);
  }

  /** @param {string} cause */
  fail(cause) {
    showFailure(
      `Python ${this.hasLoaded ? "has stopped" : "could not load"}: ${cause}. ` +
        "The examples, the texts and What if? still work. For all else, reload the page.",
    );
    if (this.state === "busy") acknowledge(outbox().last); // or a reload would repeat what has stopped it
    this.worker?.terminate();
    this.setState("failed");
    showProgress("");
    this.onChange();
  }
}
