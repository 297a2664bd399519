// The player: buttons, keys and the clock move a cursor; the picture and the panels follow it.

import { element, find } from "./dom.js";
import { Panels } from "./panels.js";
import { Picture } from "./picture.js";
import { applyTheme } from "./theme.js";
import { Timeline } from "./timeline.js";

/** @import {Storyboard} from "./types.js" */

/** @type {Record<string, string>} */
const KEYS = {
  ArrowLeft: "previous",
  ArrowRight: "next",
  " ": "play",
  Home: "first",
  End: "last",
};

export class Player {
  /**
   * @param {HTMLElement} root
   * @param {Storyboard} story
   * @param {{step?: number, ownsKeys?: boolean, onMove?: (player: Player) => void}} options
   */
  constructor(root, story, { step = 1, ownsKeys = true, onMove }) {
    this.root = root;
    this.story = story;
    this.onMove = onMove;
    this.timer = 0;
    this.listeners = new AbortController();
    this.slider = /** @type {HTMLInputElement} */ (find(root, ".slider"));
    this.timeline = new Timeline(story);
    this.panels = new Panels(root, this.timeline);
    this.picture = new Picture(find(root, ".canvas"), this.timeline, { onDrag: () => onMove?.(this) });
    this.slider.max = String(story.steps.length);
    /** @type {Record<string, () => void>} */
    this.actions = {
      first: () => this.jump(0),
      previous: () => this.jump(this.timeline.index - 1),
      next: () => this.jump(this.timeline.index + 1),
      last: () => this.jump(story.steps.length - 1),
      play: () => (this.timer ? this.pause() : this.play()),
      "zoom-in": () => this.picture.zoomBy(1.4),
      "zoom-out": () => this.picture.zoomBy(1 / 1.4),
      fit: () => this.picture.fit(),
      theme: () => this.setTheme(root.dataset.theme === "dark" ? "light" : "dark"),
      fullscreen: () => void (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen()),
    };
    this.addStageBar();
    this.listen(ownsKeys);
    this.goTo(step - 1);
  }

  addStageBar() {
    const buttons = this.story.stages.map((stage) => {
      const button = element("button", "", stage);
      button.onclick = () => this.jump(this.story.steps.findIndex((step) => step.stage === stage));
      return button;
    });
    find(this.root, ".stages").replaceChildren(...buttons);
  }

  /** @param {boolean} ownsKeys whether keys also count while nothing on the page has the focus */
  listen(ownsKeys) {
    const { root, slider } = this;
    root.addEventListener("click", (event) => {
      const button = /** @type {Element} */ (event.target).closest("button");
      if (button?.dataset.action) this.actions[button.dataset.action]();
      // After a click with the mouse, Space should play rather than press that button again.
      if (button && event.detail) root.focus({ preventScroll: true });
    });
    find(root, ".canvas").addEventListener("pointerdown", () => root.focus({ preventScroll: true }));
    slider.addEventListener("input", () => this.jump(slider.valueAsNumber - 1));
    root.addEventListener("keydown", (event) => {
      event.stopPropagation(); // or Streamlit's own shortcuts would fire
      this.press(event);
    });
    /** @param {KeyboardEvent} event */
    const onPageKey = (event) => {
      if (!root.isConnected) this.destroy();
      else if (/** @type {Element} */ (event.target).matches("body, section, main")) this.press(event);
    };
    if (ownsKeys) document.addEventListener("keydown", onPageKey, { signal: this.listeners.signal });
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const target = /** @type {Element} */ (event.target);
    const theirs = target.matches(event.key === " " ? "button, select" : "select");
    if (theirs || !KEYS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.actions[KEYS[event.key]]();
  }

  /** @param {number} index */
  jump(index) {
    this.pause();
    this.goTo(index);
  }

  /** @param {number} index */
  goTo(index) {
    const { steps } = this.story;
    this.timeline.seek(Math.max(0, Math.min(index, steps.length - 1)));
    const { stage } = this.timeline.step;
    const number = this.timeline.index + 1;
    this.slider.valueAsNumber = number;
    this.slider.ariaValueText = `${number} of ${steps.length}, ${stage}`;
    find(this.root, ".counter").textContent = `${number} / ${steps.length}`;
    for (const button of find(this.root, ".stages").children) {
      button.ariaCurrent = button.textContent === stage ? "step" : null;
    }
    this.picture.show();
    this.panels.show();
    this.onMove?.(this);
  }

  get atEnd() {
    return this.timeline.index === this.story.steps.length - 1;
  }

  play() {
    this.goTo(this.atEnd ? 0 : this.timeline.index + 1);
    this.playOn();
  }

  playOn() {
    if (this.atEnd || !this.root.isConnected) return this.pause();
    const speed = Number(/** @type {HTMLSelectElement} */ (find(this.root, ".speed")).value);
    const pause = this.timeline.step.main ? 3200 : 1500; // a main idea takes longer to read
    this.timer = window.setTimeout(() => {
      this.goTo(this.timeline.index + 1);
      this.playOn();
    }, pause / speed);
    this.showPlaying();
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
    this.showPlaying();
  }

  showPlaying() {
    this.root.classList.toggle("playing", Boolean(this.timer));
    find(this.root, ".play span").textContent = this.timer ? "Pause" : "Play";
  }

  /** @param {"light" | "dark"} theme */
  setTheme(theme) {
    this.picture.recolor(applyTheme(this.root, theme, this.story.palettes));
  }

  destroy() {
    clearTimeout(this.timer);
    this.listeners.abort();
    this.picture.destroy();
  }
}
