// Tracks the vertex that the viewer points at, and shows a card about it. One can point in the picture, with
// the arrow keys, or at a name in a caption.

import { element, find } from "./dom.js";

/** @import {Picture} from "./picture.js" */

const CARD_GAP = 30; // pixels

export class Pointer {
  /**
   * @param {HTMLElement} root
   * @param {Picture} picture
   */
  constructor(root, picture) {
    this.picture = picture;
    this.card = find(root, ".card");
    const { container, timeline } = picture;
    const bySpan = new Map(timeline.story.spans.map((span, v) => [span, v]));
    picture.onPaint = () => this.placeCard();
    container.addEventListener("pointermove", (event) => {
      if (!event.buttons) this.pointAt(picture.vertexAt({ x: event.offsetX, y: event.offsetY }));
    });
    container.addEventListener("pointerdown", ({ pointerType, offsetX: x, offsetY: y }) =>
      this.pointAt(pointerType === "touch" ? picture.vertexAt({ x, y }) : -1),
    );
    container.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType !== "touch") this.pointAt(-1);
    });
    container.addEventListener("focus", () => {
      if (container.matches(":focus-visible")) this.move(0);
    });
    container.addEventListener("blur", () => this.pointAt(-1));
    container.addEventListener("keydown", (event) => {
      const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!by) return;
      event.preventDefault();
      this.move(by);
    });
    root.addEventListener("keydown", ({ key }) => key === "Escape" && this.pointAt(-1));
    for (const type of ["pointerover", "focusin", "pointerout", "focusout"]) {
      root.addEventListener(type, ({ target }) => {
        const span = target instanceof HTMLElement && target.dataset.span;
        if (span) this.pointAt(type.endsWith("out") ? -1 : (bySpan.get(span) ?? -1));
      });
    }
  }

  /**
   * Point at another of the vertices in view, which are ordered with those of the close-up first.
   * @param {number} by how many places further
   */
  move(by) {
    const { closeUp, whole, pointed } = this.picture;
    const order = [...new Set([closeUp, whole].flatMap((pane) => pane?.vertices.map(({ id }) => id) ?? []))];
    this.pointAt(order.at((Math.max(0, order.indexOf(pointed)) + by) % order.length) ?? -1);
  }

  /** @param {number} vertex or −1 for none */
  pointAt(vertex) {
    if (vertex === this.picture.pointed) return;
    this.picture.pointed = vertex;
    this.describe();
    this.picture.redraw();
  }

  /** Fill the card with what is known of the vertex at this step. */
  describe() {
    const { pointed: v, timeline } = this.picture;
    this.card.hidden = v < 0;
    if (v < 0) return;
    const { story } = timeline;
    const [layer, since] = story.layers[v] ?? ["", Infinity];
    const { part, tag, note, room, added } = timeline.styleOf(v);
    const facts = [
      `degree ${timeline.edgesAt[v].size}`,
      since <= timeline.index && `layer ${layer}`,
      part ? `in ${part}` : "no part yet",
    ];
    const isLetter = /^\p{L}.?$/u.test(tag); // such as z or x₁, and not a count
    const remarks = [isLetter && `called ${tag}`, room, note, added && "added"];
    const lines = [facts, remarks].map((some) => element("span", "", some.filter(Boolean).join(" · ")));
    this.card.replaceChildren(element("b", "", story.network.nodes[v].label), ...lines);
  }

  /** Move the card next to the vertex, or into the corner if no pane shows the vertex. */
  placeCard() {
    const { card, picture } = this;
    if (card.hidden) return;
    const { x, y } = picture.pixelOf(picture.pointed) ?? { x: 0, y: -CARD_GAP };
    const within = (/** @type {number} */ at, /** @type {number} */ room) =>
      Math.max(4, Math.min(at, room - 4));
    const below = y + CARD_GAP + card.offsetHeight < picture.size.y;
    const top = below ? y + CARD_GAP : y - CARD_GAP - card.offsetHeight;
    card.style.left = `${within(x - card.offsetWidth / 2, picture.size.x - card.offsetWidth)}px`;
    card.style.top = `${within(top, picture.size.y - card.offsetHeight)}px`;
  }
}
