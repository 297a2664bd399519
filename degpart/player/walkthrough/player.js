// The player: buttons, keys and the clock move a cursor; the picture and the panels follow it.

import { button, find } from "../shared/dom.js";
import { offerToFind } from "./finder.js";
import { actOnKey } from "./keys.js";
import { showCost } from "./meter.js";
import { offerMore } from "../shared/page-layout.js";
import { listenForSwipes } from "./swipe.js";
import { Panels } from "./panels.js";
import { Picture } from "../shared/picture.js";
import { Pointer } from "../shared/pointer.js";
import { Quiz } from "./quiz-view.js";
import { applyTheme } from "../shared/theme.js";
import { Timeline } from "../shared/timeline.js";

/** @import {Storyboard} from "../shared/types.js" */

/** @import {Settings} from "../shared/positions.js" */

const KEEPS_MORE_OPEN = ".opener, .finding, .speed, .side, .scrub, [data-action=next], [data-action=previous]";
const TOGGLES = ["predict", "coarse", "cost", "no-code", "as-table"];

export class Player {
  /**
   * @param {HTMLElement} root
   * @param {Storyboard} story
   * @param {{step?: number | string, dragged?: Picture["dragged"], ownsKeys: boolean,
   *   onMove: (player: Player) => void}} options `step` is a number from 1, a stepId or a stage
   */
  constructor(root, story, { step = 1, dragged = {}, ownsKeys, onMove }) {
    this.root = root;
    this.story = story;
    this.onMove = onMove;
    this.timer = 0;
    this.listeners = new AbortController();
    this.slider = /** @type {HTMLInputElement} */ (find(root, ".slider"));
    this.speed = /** @type {HTMLSelectElement} */ (find(root, ".speed"));
    this.views = /** @type {HTMLSelectElement} */ (find(root, ".view"));
    this.slider.max = String(story.steps.length);
    this.timeline = new Timeline(story);
    this.panels = new Panels(root, this.timeline);
    /** @type {Picture} */
    this.picture = new Picture(find(root, ".canvas"), this.timeline, {
      onPick: (vertex) => this.quiz.pickVertex(vertex),
      onDrag: () => onMove(this),
    });
    this.picture.dragged = dragged;
    this.pointer = new Pointer(root, this.picture);
    offerToFind(root, story, (vertex) => this.find(vertex));
    this.quiz = new Quiz(root, story, this.picture, () => this.actions.next());
    /** @type {Record<string, () => void>} */
    this.actions = {
      first: () => this.jump(0),
      previous: () => this.jump(this.quiz.question ? this.timeline.index : this.neighbor(-1)),
      next: () => {
        this.pause();
        this.advance();
      },
      last: () => this.jump(story.steps.length - 1),
      play: () => (this.timer ? this.pause() : this.play()),
      predict: () => this.switchQuiz(this.toggle("predict")),
      coarse: () => this.toggle("coarse"),
      cost: () => this.toggle("cost"),
      "no-code": () => this.toggle("no-code"),
      "as-table": () => this.toggle("as-table"),
      "zoom-in": () => this.picture.zoomBy(1.4),
      "zoom-out": () => this.picture.zoomBy(1 / 1.4),
      fit: () => this.picture.fit(),
      theme: () => this.setTheme(root.dataset.theme === "dark" ? "light" : "dark"),
      fullscreen: () =>
        void (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen()),
    };
    root.classList.toggle("scene", !story.code.length);
    const isDense = story.steps.some(({ frame, stage }) => frame.overview && stage !== "End-block");
    if (!isDense) find(root, ".menu").append(find(root, ".finding"));
    this.showMore = offerMore(root);
    find(root, "[data-action=predict]").hidden = !story.questions.length;
    find(root, "[data-action=cost]").hidden = !story.meterRows.length;
    find(root, "[data-action=fullscreen]").hidden = !document.fullscreenEnabled;
    find(root, ".stages").replaceChildren(
      ...story.stages.map((stage) => button(stage, () => this.jump(this.startOf(stage)))),
    );
    this.listen(ownsKeys);
    this.goTo(typeof step === "number" ? step - 1 : this.startOf(step));
    if (story.showsCost) this.toggle("cost");
  }

  /** @param {string} name of a stepId or a stage */
  startOf(name) {
    return this.story.steps.findIndex(({ stepId, stage }) => name === stepId || name === stage);
  }

  /** Go to the step that places a vertex, or to the last if none does. @param {number} vertex */
  find(vertex) {
    this.jump(this.story.placements[vertex] ?? this.story.steps.length - 1);
    this.showMore(false);
    this.root.focus({ preventScroll: true });
    this.pointer.pointAt(vertex);
  }

  /** @param {string} view */
  setView(view) {
    this.views.value = this.picture.view = view;
    this.picture.show();
    this.onMove(this);
  }

  /** @param {string} setting both an action and the class that the player has while it is on */
  toggle(setting) {
    const on = this.root.classList.toggle(setting);
    find(this.root, `[data-action=${setting}]`).ariaPressed = String(on);
    if (setting === "cost") this.countReads(on);
    else if (!this.quiz.question || setting === "as-table") this.panels.show();
    this.showScore();
    return on;
  }

  /** An open question stays open. @param {boolean} on */
  countReads(on) {
    this.timeline.showsReads = on;
    if (!this.quiz.question) return this.goTo(this.timeline.index);
    showCost(this.root, this.timeline);
    this.picture.redraw();
  }

  /** What the user has set and answered, for `restore`. @returns {Settings} */
  get settings() {
    return {
      toggles: TOGGLES.filter((setting) => this.root.classList.contains(setting)),
      speed: this.speed.value,
      view: this.picture.view,
      results: [...this.quiz.results].map(([question, right]) => [
        this.story.questions.indexOf(question),
        right,
      ]),
    };
  }

  /** @param {Settings} settings */
  restore({ toggles, speed, view, results }) {
    for (const setting of TOGGLES)
      if (toggles.includes(setting) !== this.root.classList.contains(setting)) this.toggle(setting);
    this.speed.value = speed;
    this.setView(view);
    this.quiz.on = toggles.includes("predict");
    this.quiz.results = new Map(results.map(([i, right]) => [this.story.questions[i], right]));
    this.goTo(this.timeline.index);
  }

  /** Turn Predict on or off. The answers so far stay. @param {boolean} on */
  switchQuiz(on) {
    this.quiz.on = on;
    this.jump(on && this.atEnd && !this.quiz.results.size ? 0 : this.timeline.index);
    if (on) this.advance();
  }

  /** On the last step, the score of Predict stands in the caption. */
  showScore() {
    if (!this.quiz.on || !this.atEnd) return;
    this.quiz.showScore(() => {
      this.quiz.results.clear();
      this.switchQuiz(true);
    });
  }

  /** @param {boolean} ownsKeys whether keys also count while nothing on the page has the focus */
  listen(ownsKeys) {
    const { root, slider } = this;
    root.addEventListener("click", (event) => {
      const target = /** @type {Element} */ (event.target);
      const pressed = target.closest("button");
      if (pressed?.dataset.action) this.actions[pressed.dataset.action]();
      if (!target.closest(KEEPS_MORE_OPEN)) this.showMore(false);
      // After a click with the mouse, Space should play rather than press that button again.
      if (pressed && event.detail) root.focus({ preventScroll: true });
      this.onMove(this);
    });
    this.speed.addEventListener("change", () => this.onMove(this));
    this.views.addEventListener("change", () => {
      this.setView(this.views.value);
      if (this.views.matches(":hover")) root.focus({ preventScroll: true }); // so that the arrows step again
    });
    find(root, ".canvas").addEventListener("pointerdown", () => root.focus({ preventScroll: true }));
    /** @param {string} action */
    const act = (action) => this.actions[action]();
    listenForSwipes(find(root, ".canvas"), act, () => this.picture.userMovedCamera);
    listenForSwipes(find(root, ".caption"), act);
    slider.addEventListener("input", () => this.jump(slider.valueAsNumber - 1));
    root.addEventListener("keydown", (event) => {
      event.stopPropagation(); // or Streamlit's own shortcuts would fire
      actOnKey(event, this.actions);
    });
    /** @param {KeyboardEvent} event */
    const onPageKey = (event) => {
      if (!root.isConnected) this.destroy();
      else if (/** @type {Element} */ (event.target).matches("body, section, main, .st-key-tour button"))
        actOnKey(event, this.actions);
    };
    if (ownsKeys) document.addEventListener("keydown", onPageKey, { signal: this.listeners.signal });
  }

  /** @param {number} index */
  jump(index) {
    this.pause();
    this.goTo(index);
  }

  /**
   * The index of the next or the previous step, at the pace chosen.
   * @param {1 | -1} direction
   */
  neighbor(direction) {
    let index = this.timeline.index + direction;
    while (this.root.classList.contains("coarse") && this.story.steps[index]?.isMain === false)
      index += direction;
    return index;
  }

  /** Go on to the next step, or to a question that comes before it. */
  advance() {
    const target = this.quiz.question?.before ?? this.neighbor(1);
    const question = this.quiz.question ? undefined : this.quiz.between(this.timeline.index, target);
    if (!question) return this.goTo(target);
    this.quiz.close();
    this.timeline.seek(question.before - 1);
    this.timeline.showOverlay(question.step);
    this.show();
    this.quiz.ask(question);
  }

  /** @param {number} index */
  goTo(index) {
    this.quiz.close();
    this.timeline.seek(Math.max(0, Math.min(index, this.story.steps.length - 1)));
    if (this.atEnd && this.timeline.showsReads && this.story.costSummary)
      this.timeline.showOverlay(this.story.costSummary);
    this.show();
    this.showScore();
  }

  show() {
    const { steps } = this.story;
    const { stage } = this.timeline.step;
    const number = this.timeline.index + 1;
    this.slider.valueAsNumber = number;
    this.slider.ariaValueText = `${number} of ${steps.length}, ${stage}`;
    find(this.root, ".counter").textContent = `${number} / ${steps.length}`;
    find(this.root, ".stage").textContent = stage;
    for (const entry of find(this.root, ".stages").children) {
      entry.ariaCurrent = entry.textContent === stage ? "step" : null;
    }
    this.picture.show();
    if (!this.picture.container.matches(":focus")) this.pointer.pointAt(-1);
    this.pointer.describe();
    this.panels.show();
    this.onMove(this);
  }

  get atEnd() {
    return this.timeline.index === this.story.steps.length - 1;
  }

  play() {
    if (this.atEnd) this.goTo(0);
    else this.advance();
    this.playOn();
  }

  playOn() {
    if (this.atEnd || this.quiz.question || !this.root.isConnected) return this.pause();
    const pause = this.timeline.step.isMain ? 3200 : 1500; // a main idea takes longer to read
    this.timer = window.setTimeout(
      () => {
        this.advance();
        this.playOn();
      },
      pause / Number(this.speed.value),
    );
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
    this.onMove(this);
  }

  destroy() {
    clearTimeout(this.timer);
    this.listeners.abort();
    this.picture.destroy();
  }
}
