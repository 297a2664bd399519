// One picture whose vertices can be clicked. Python judges the clicks, and sends the next picture.

import { button, find, keep, spelling } from "../shared/dom.js";
import { showCaption, showLegend } from "../shared/caption.js";
import { fillTheWindow, offerMore } from "../shared/page-layout.js";
import { post } from "../shared/outbox.js";
import { Picture } from "../shared/picture.js";
import { Pointer } from "../shared/pointer.js";
import { applyTheme, surroundingTheme } from "../shared/theme.js";
import { Timeline } from "../shared/timeline.js";

/** @import {Mount, Storyboard} from "../shared/types.js" */

class Board {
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
    this.buttons = story.spans.map((span, v) => button(spelling(span), () => onPick(v)));
    find(root, ".vertices").replaceChildren(...this.buttons);
  }

  /** @param {Storyboard} story */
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
    this.buttons.forEach((choice, v) => {
      const { fill, ink, ring, part, tag, note } = timeline.styleOf(v);
      choice.style.cssText = `background: var(--${fill}); color: var(--${ink}); border-color: var(--${ring || "edge"})`;
      choice.ariaLabel = [`Vertex ${story.network.nodes[v].label}`, part, tag, note]
        .filter(Boolean)
        .join(", ");
    });
  }

  destroy() {
    this.picture.destroy();
  }
}

/** @param {Mount} mount */
export default function mountBoard({ data, parentElement }) {
  const story = JSON.parse(data.story);
  const host = find(parentElement, ".host");
  const board = keep(host, data.graph, (root) => {
    fillTheWindow(host);
    offerMore(root);
    return new Board(root, story, (vertex) => post("click", data.graph, vertex));
  });
  board.show(story);
}
