// The player of a storyboard. Buttons, keys and a timer move through its steps, and the picture and the panels
// follow. No step calls Python.

import { button, find } from "../shared/dom.js";
import { setUpFinder } from "./finder.js";
import { actOnKey } from "./keys.js";
import { showCost } from "./meter.js";
import { showStateTable } from "./state-table.js";
import { setUpMoreButton } from "../shared/page-layout.js";
import { listenForSwipes } from "./swipe.js";
import { Panels } from "../shared/panels.js";
import { Picture } from "../shared/picture.js";
import { Pointer } from "../shared/pointer.js";
import { Quiz } from "./quiz.js";
import { QuizView } from "./quiz-view.js";
import { isPageLevelTarget } from "../shared/streamlit.js";
import { applyTheme } from "../shared/theme.js";
import { Timeline } from "../shared/timeline.js";

/** @import {Storyboard} from "../shared/types.js" */

/** @import {Settings} from "../shared/positions.js" */

/** The controls whose use does not close the More menu. */
const KEEPS_MORE_OPEN =
  ".opener, .finding, .speed, .side, .scrub, [data-action=next], [data-action=previous]";
/** The switches, each both an action and a class of the player while it is on. "coarse" is Main ideas. */
const TOGGLES = ["predict", "coarse", "cost", "no-code", "as-table"];
const [MAIN_STEP_MS, OTHER_STEP_MS] = [3200, 1500]; // during Play. A main idea takes longer to read.

export class Player {
  /**
   * @param {HTMLElement} root
   * @param {Storyboard} story
   * @param {{step?: number | string, dragged?: Picture["dragged"], ownsKeys: boolean,
   *   onMove: (player: Player) => void}} options `step` is a number from 1, a step's id or a stage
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
      onPick: (vertex) => this.quizView.pickVertex(vertex),
      onDrag: () => onMove(this),
    });
    this.picture.dragged = dragged;
    this.pointer = new Pointer(root, this.picture);
    setUpFinder(root, story, (vertex) => this.goToVertex(vertex));
    this.quiz = new Quiz(story.questions);
    this.quizView = new QuizView(root, this.quiz, this.picture, () => this.actions.next());
    this.actions = this.createActions();
    this.showMore = setUpMoreButton(root);
    this.adaptControls();
    this.listen(ownsKeys);
    this.goTo(typeof step === "number" ? step - 1 : this.startOf(step));
    if (story.showsCost) this.toggle("cost");
  }

  /**
   * Return what each button does, by its `data-action`. Keys and swipes use the same names.
   * @returns {Record<string, () => void>}
   */
  createActions() {
    const { root, story } = this;
    return {
      first: () => this.jump(0),
      previous: () => this.jump(this.quiz.question ? this.timeline.index : this.adjacentStep(-1)),
      next: () => {
        this.pause();
        this.advance();
      },
      last: () => this.jump(story.steps.length - 1),
      play: () => (this.timer ? this.pause() : this.play()),
      predict: () => this.setPredict(this.toggle("predict")),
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
  }

  /** Hide the controls for which the storyboard has no use, and add a button for each of its stages. */
  adaptControls() {
    const { root, story } = this;
    root.classList.toggle("captions-only", !story.code.length);
    if (!story.isDense) find(root, ".menu").append(find(root, ".finding"));
    find(root, "[data-action=predict]").hidden = !story.questions.length;
    find(root, "[data-action=cost]").hidden = !story.meterRows.length;
    find(root, "[data-action=fullscreen]").hidden = !document.fullscreenEnabled;
    find(root, ".stages").replaceChildren(
      ...story.stages.map((stage) => button(stage, () => this.jump(this.startOf(stage)))),
    );
  }

  /**
   * Return the index of the step with this id, or of the first step of this stage.
   * @param {string} name
   */
  startOf(name) {
    return this.story.steps.findIndex(({ stepId, stage }) => name === stepId || name === stage);
  }

  /**
   * Go to the step that places a vertex, or to the last if none does.
   * @param {number} vertex
   */
  goToVertex(vertex) {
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

  /**
   * Flip one of the TOGGLES, and return whether it is now on.
   * @param {string} setting
   */
  toggle(setting) {
    const on = this.root.classList.toggle(setting);
    find(this.root, `[data-action=${setting}]`).ariaPressed = String(on);
    if (setting === "cost") this.showCosts(on);
    else if (!this.quiz.question || setting === "as-table") this.showPanels();
    this.showScore();
    return on;
  }

  /**
   * Show or hide the reads. An open question stays open.
   * @param {boolean} on
   */
  showCosts(on) {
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
      results: this.quiz.storedResults,
    };
  }

  /** @param {Settings} settings */
  restore({ toggles, speed, view, results }) {
    for (const setting of TOGGLES)
      if (toggles.includes(setting) !== this.root.classList.contains(setting)) this.toggle(setting);
    this.speed.value = speed;
    this.setView(view);
    this.quiz.on = toggles.includes("predict");
    this.quiz.storedResults = results;
    this.goTo(this.timeline.index);
  }

  /**
   * Turn Predict on or off, keeping the answers so far. At the end, with no answers, it starts over.
   * @param {boolean} on
   */
  setPredict(on) {
    this.quiz.on = on;
    this.jump(on && this.atEnd && !this.quiz.results.size ? 0 : this.timeline.index);
    if (on) this.advance();
  }

  /** Put Predict's score into the caption, if this is the last step. */
  showScore() {
    if (!this.quiz.on || !this.atEnd) return;
    this.quizView.showScore(() => {
      this.quiz.results.clear();
      this.setPredict(true);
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
      else if (isPageLevelTarget(/** @type {Element} */ (event.target))) actOnKey(event, this.actions);
    };
    if (ownsKeys) document.addEventListener("keydown", onPageKey, { signal: this.listeners.signal });
  }

  /**
   * Stop playing, and go to a step.
   * @param {number} index
   */
  jump(index) {
    this.pause();
    this.goTo(index);
  }

  /**
   * Return the index of the next or the previous step. With Main ideas, that is the next main one.
   * @param {1 | -1} direction
   */
  adjacentStep(direction) {
    let index = this.timeline.index + direction;
    while (this.root.classList.contains("coarse") && this.story.steps[index]?.isMain === false)
      index += direction;
    return index;
  }

  /** Go on to the next step, or to a question that comes before it. */
  advance() {
    this.quiz.skip();
    const target = this.quiz.question?.before ?? this.adjacentStep(1);
    const question = this.quiz.question ? undefined : this.quiz.between(this.timeline.index, target);
    if (!question) return this.goTo(target);
    this.quizView.close();
    this.timeline.seek(question.before - 1);
    this.timeline.showOverlay(question.step);
    this.show();
    this.quizView.ask(question);
  }

  /** @param {number} index */
  goTo(index) {
    this.quizView.close();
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
    this.showPanels();
    this.onMove(this);
  }

  showPanels() {
    const { root, timeline } = this;
    // These come first, since they change the room that the pseudocode scrolls in.
    if (timeline.showsReads) showCost(root, timeline);
    if (root.classList.contains("as-table")) showStateTable(root, timeline);
    this.panels.show();
  }

  get atEnd() {
    return this.timeline.index === this.story.steps.length - 1;
  }

  play() {
    if (this.atEnd) this.goTo(0);
    else this.advance();
    this.scheduleNextStep();
  }

  scheduleNextStep() {
    if (this.atEnd || this.quiz.question || !this.root.isConnected) return this.pause();
    const pause = this.timeline.step.isMain ? MAIN_STEP_MS : OTHER_STEP_MS;
    this.timer = window.setTimeout(
      () => {
        this.advance();
        this.scheduleNextStep();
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
