// A single picture whose vertices can be clicked, with a button for each vertex too. A click is posted to
// Python, which judges it and sends the next picture.

import { button, find, keepInstance } from "../shared/dom.js";
import { nameIn } from "../shared/spans.js";
import { showCaption, showLegend } from "../shared/caption.js";
import { fillTheWindow, setUpMoreButton } from "../shared/page-layout.js";
import { post } from "../shared/outbox.js";
import { Picture } from "../shared/picture.js";
import { Pointer } from "../shared/pointer.js";
import { applyTheme, surroundingTheme } from "../shared/theme.js";
import { Timeline } from "../shared/timeline.js";

/** @import {Mount, Storyboard} from "../shared/types.js" */

class VertexPicker {
  /**
   * @param {HTMLElement} root
   * @param {Storyboard} story
   * @param {(vertex: number) => void} onPick
   */
  constructor(root, story, onPick) {
    this.root = root;
    this.timeline = new Timeline(story);
    this.picture = new Picture(find(root, ".canvas"), this.timeline, { onPick });
    this.pointer = new Pointer(root, this.picture);
    this.buttons = story.spans.map((span, v) => button(nameIn(span), () => onPick(v)));
    find(root, ".vertices").replaceChildren(...this.buttons);
  }

  /** @param {Storyboard} story of one step, on the same graph as before */
  show(story) {
    const { root, timeline } = this;
    timeline.load(story);
    timeline.seek(0);
    this.picture.recolor(applyTheme(root, surroundingTheme(root), story.palettes));
    this.picture.view = "whole"; // every vertex must stay within reach of a click
    this.picture.show();
    if (!this.picture.userMovedCamera) this.picture.fit();
    this.pointer.describe();
    showCaption(root, timeline.step);
    showLegend(root, timeline.step, story);
    this.buttons.forEach((vertexButton, v) => {
      const { fill, ink, ring, part, tag, note } = timeline.styleOf(v);
      vertexButton.style.cssText = `background: var(--${fill}); color: var(--${ink}); border-color: var(--${ring || "edge"})`;
      vertexButton.ariaLabel = [`Vertex ${story.network.nodes[v].label}`, part, tag, note]
        .filter(Boolean)
        .join(", ");
    });
  }

  destroy() {
    this.picture.destroy();
  }
}

/**
 * The entry point. `data.story` is a storyboard as JSON. `data.graph` is the digest of its graph, by which
 * Python ignores a click on a graph that it has replaced since.
 * @param {Mount} mount
 */
export default function mountPicker({ data, parentElement }) {
  const story = JSON.parse(data.story);
  const host = find(parentElement, ".host");
  const picker = keepInstance(host, data.graph, (root) => {
    fillTheWindow(host);
    setUpMoreButton(root);
    return new VertexPicker(root, story, (vertex) => post("click", data.graph, vertex));
  });
  picker.show(story);
}
