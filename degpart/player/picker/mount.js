// A single picture whose vertices can be clicked, with a button for each vertex too. A click is posted to
// Python, which judges it and sends the next picture. For a run by hand there are also the pseudocode, the
// verdict on the last move, and buttons for the answers that are no vertices.

import { button, find, keepInstance, typeset } from "../shared/dom.js";
import { nameIn } from "../shared/spans.js";
import { fillTheWindow, setUpMoreButton } from "../shared/page-layout.js";
import { moveFocusByKeys } from "./keys.js";
import { post } from "../shared/outbox.js";
import { Panels } from "../shared/panels.js";
import { Picture } from "../shared/picture.js";
import { Pointer } from "../shared/pointer.js";
import { applyTheme, surroundingTheme } from "../shared/theme.js";
import { Timeline } from "../shared/timeline.js";

/** @import {Mount, Storyboard} from "../shared/types.js" */

/**
 * As `Controls` in learn/practice/run_screen.py.
 * @typedef {{turn: number, verdict: string, tone: string, buttons: string[], primary: string,
 *   takes_vertices: boolean, picked: number[]}} Controls
 */

/** @type {Controls} */
const ONLY_VERTICES = {
  turn: 0,
  verdict: "",
  tone: "",
  buttons: [],
  primary: "",
  takes_vertices: true,
  picked: [],
};

class VertexPicker {
  /**
   * @param {HTMLElement} root
   * @param {Storyboard} story
   * @param {string} graph the digest by which Python ignores a click on a graph that it has replaced since
   */
  constructor(root, story, graph) {
    const onPick = (/** @type {number} */ vertex) => post("click", graph, vertex);
    this.root = root;
    this.graph = graph;
    this.controls = ONLY_VERTICES;
    this.timeline = new Timeline(story);
    this.panels = new Panels(root, this.timeline);
    this.picture = new Picture(find(root, ".canvas"), this.timeline, { onPick });
    this.pointer = new Pointer(root, this.picture);
    this.vertexButtons = story.spans.map((span, v) => {
      const vertexButton = button(nameIn(span), () => onPick(v));
      vertexButton.dataset.span = span;
      return vertexButton;
    });
    find(root, ".vertices").replaceChildren(...this.vertexButtons);
    find(root, ".canvas").addEventListener("pointerdown", () => root.focus({ preventScroll: true }));
    moveFocusByKeys(root, () => this.buttonsShown);
  }

  get buttonsShown() {
    const answers = find(this.root, ".answers").querySelectorAll("button");
    return [...(this.controls.takes_vertices ? this.vertexButtons : []), ...answers];
  }

  /**
   * @param {Storyboard} story on the same graph as before. Its last step is shown.
   * @param {Controls} controls
   */
  show(story, controls) {
    const { root, picture } = this;
    const hadTheFocus = find(root, ".choices").matches(":focus-within");
    const usesKeys = find(root, ".choices").matches(":has(:focus-visible)");
    // Without pseudocode, the legend holds the verdict on each condition, and is read out with the caption.
    const hasCode = root.classList.toggle("has-code", story.code.length > 0);
    find(root, hasCode ? ".side" : "[role=status]").append(find(root, ".parts"));
    picture.picked = new Set(controls.picked);
    picture.view = controls.takes_vertices ? "whole" : "automatic"; // a vertex must be within reach of a click
    picture.recolor(applyTheme(root, surroundingTheme(root), story.palettes));
    picture.showTheEndOf(story);
    // The pointer's ring would pass for a chosen vertex, or cover a fault.
    if (hasCode && (!usesKeys || controls.tone === "alert")) this.pointer.pointAt(-1);
    this.pointer.describe();
    this.showControls(controls);
    this.showVertexButtons();
    this.panels.show();
    find(root, ".stage").textContent = this.timeline.step.stage;
    const buttons = this.buttonsShown;
    if (hadTheFocus && !buttons.some((each) => each.matches(":focus")))
      ((usesKeys && buttons[0]) || root).focus({ preventScroll: true });
  }

  /** @param {Controls} controls */
  showControls(controls) {
    const { root } = this;
    const { verdict, tone, buttons, primary } = controls;
    const haveChanged = buttons.join() !== this.controls.buttons.join();
    this.controls = controls;
    find(root, ".verdict").className = `verdict ${tone}`;
    find(root, ".verdict").replaceChildren(...typeset(verdict));
    find(root, ".vertices").hidden = !controls.takes_vertices;
    if (!haveChanged) return; // new buttons would take the focus away
    const press = (/** @type {string} */ label) => post("press", this.graph, this.controls.turn, label);
    find(root, ".answers").replaceChildren(
      ...buttons.map((label) => button(label, () => press(label), label === primary ? "primary" : "")),
    );
  }

  showVertexButtons() {
    const { timeline, picture } = this;
    this.vertexButtons.forEach((vertexButton, v) => {
      const { fill, ink, ring, part, tag, note, room, dim } = timeline.styleOf(v);
      const isPicked = picture.picked.has(v);
      const colors = `background: var(--${fill}); color: var(--${ink}); border-color: var(--${ring || "edge"})`;
      vertexButton.style.cssText = colors;
      vertexButton.className = isPicked ? "picked" : dim ? "dim" : "";
      const facts = [
        `Vertex ${timeline.story.network.nodes[v].label}`,
        part,
        tag,
        room,
        note,
        isPicked && "chosen",
      ];
      vertexButton.ariaLabel = facts.filter(Boolean).join(", ");
    });
  }

  destroy() {
    this.picture.destroy();
  }
}

/**
 * The entry point. `data.story` is a storyboard, and `data.controls` may be `Controls`, both as JSON.
 * @param {Mount} mount
 */
export default function mountPicker({ data, parentElement }) {
  const story = JSON.parse(data.story);
  const host = find(parentElement, ".host");
  const picker = keepInstance(host, data.graph, (root) => {
    fillTheWindow(host);
    setUpMoreButton(root);
    return new VertexPicker(root, story, data.graph);
  });
  picker.show(story, data.controls ? JSON.parse(data.controls) : ONLY_VERTICES);
}
