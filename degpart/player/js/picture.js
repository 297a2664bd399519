// The picture as a vis-network: zoom, drag and clicks, and the glide from one view to the next.
// vis-network places and hits the vertices; the painter draws, since a DataSet update costs far more.

import { Painter } from "./painter.js";

/** @import {Box, Palette, Point} from "./types.js" */
/** @import {Timeline} from "./timeline.js" */

const GLIDE_MS = 450;
const MOST_GLIDING = 700;
const OFF_STAGE = 1e7;

export class Picture {
  /**
   * @param {HTMLElement} container
   * @param {Timeline} timeline
   * @param {{onPick?: (vertex: number) => void, onDrag?: () => void}} handlers
   */
  constructor(container, timeline, { onPick, onDrag }) {
    const { nodes, options } = timeline.story.network;
    this.container = container;
    this.timeline = timeline;
    this.viewIndex = -1;
    this.glide = 0;
    this.userSteers = false;
    /** @type {Box} */
    this.box = [0, 0, 1, 1];
    /** Where the user has dragged vertices, for each view. @type {Record<number, Record<number, Point>>} */
    this.dragged = {};
    /** @param {{ctx: CanvasRenderingContext2D, id: number}} node */
    const ctxRenderer = ({ ctx, id }) => ({ drawNode: () => this.painter?.vertex(ctx, id) });
    const offStage = nodes.map(({ id }) => ({ id, x: OFF_STAGE, y: OFF_STAGE }));
    this.network = new vis.Network(
      container,
      { nodes: offStage },
      { ...options, nodes: { shape: "custom", ctxRenderer } },
    );
    container.firstElementChild?.removeAttribute("tabindex");
    /** vis-network's own nodes. Its moveNode starts a timer for each call, too slow for a glide. */
    this.nodes = nodes.map(({ id }) => this.network.body.nodes[id]);
    this.painter = new Painter(timeline, this.nodes);
    this.listen(onPick, onDrag);
    this.observer = new ResizeObserver(() => this.resize());
    this.observer.observe(container);
    void document.fonts.ready.then(() => this.redraw());
  }

  /**
   * @param {(vertex: number) => void} [onPick]
   * @param {() => void} [onDrag]
   */
  listen(onPick, onDrag) {
    const { network, painter } = this;
    network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => {
      painter.scale = network.getScale();
      painter.zoom = Math.max(1, painter.scale / this.fittingScale());
      if (this.viewIndex >= 0) painter.under(ctx);
    });
    network.on("afterDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => {
      if (this.viewIndex >= 0) painter.over(ctx);
    });
    network.on("zoom", () => (this.userSteers = true));
    network.on("dragEnd", (/** @type {{nodes: number[]}} */ { nodes: [v] }) => {
      network.unselectAll();
      if (v === undefined) this.userSteers = true;
      else (this.dragged[this.viewIndex] ??= {})[v] = [this.nodes[v].x, this.nodes[v].y];
      onDrag?.();
    });
    network.on("click", (/** @type {{nodes: number[]}} */ { nodes: [v] }) => {
      network.unselectAll();
      if (v !== undefined) onPick?.(v);
    });
  }

  /** Show the timeline's current step. */
  show() {
    const index = this.timeline.step.frame.view;
    if (index === this.viewIndex) this.redraw();
    else this.changeView(index);
  }

  /** @param {number} index */
  changeView(index) {
    const { painter, nodes } = this;
    const view = this.timeline.story.views[index];
    const still =
      this.viewIndex < 0 ||
      view.places.length > MOST_GLIDING ||
      matchMedia("(prefers-reduced-motion)").matches;
    const paths = view.places.map(([v, x, y]) => {
      const to = this.dragged[index]?.[v] ?? [x, y];
      return { node: nodes[v], from: painter.shown[v] ? [nodes[v].x, nodes[v].y] : to, to };
    });
    const before = { bends: painter.bends.slice(), radius: painter.radius, box: this.box };
    const bends = new Float32Array(painter.bends.length);
    for (const [edge, bend] of view.bends) bends[edge] = bend;
    for (const node of nodes) node.x = node.y = OFF_STAGE;
    painter.shown.fill(0);
    for (const [v] of view.places) painter.shown[v] = 1;
    for (const { node } of paths) node.shape.width = node.shape.height = 2.5 * view.radius; // what a click hits
    [this.viewIndex, painter.view, this.userSteers] = [index, view, false];

    const start = performance.now();
    const advance = () => {
      const time = still ? 1 : Math.min(1, (performance.now() - start) / GLIDE_MS);
      const done = time * time * (3 - 2 * time);
      const mix = (/** @type {number} */ a, /** @type {number} */ b) => a * (1 - done) + b * done;
      for (const { node, from, to } of paths) [node.x, node.y] = [mix(from[0], to[0]), mix(from[1], to[1])];
      painter.bends = bends.map((bend, edge) => mix(before.bends[edge], bend));
      painter.radius = mix(before.radius, view.radius);
      this.box = /** @type {Box} */ (view.box.map((side, i) => mix(before.box[i], side)));
      this.fit();
      this.container.ariaBusy = String(time < 1);
      if (time < 1) this.glide = requestAnimationFrame(advance);
    };
    cancelAnimationFrame(this.glide);
    advance();
  }

  fittingScale() {
    const [left, top, right, bottom] = this.box;
    return (
      Math.min(this.container.clientWidth / (right - left), this.container.clientHeight / (bottom - top)) || 1
    );
  }

  fit() {
    const [left, top, right, bottom] = this.box;
    this.userSteers = false;
    this.network.moveTo({
      position: { x: (left + right) / 2, y: (top + bottom) / 2 },
      scale: this.fittingScale(),
    });
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.userSteers = true;
    this.network.moveTo({ scale: this.network.getScale() * factor });
  }

  resize() {
    this.network.setSize("100%", "100%");
    if (!this.userSteers) this.fit();
    this.redraw();
  }

  /** @param {Palette} palette */
  recolor(palette) {
    this.painter.palette = palette;
    this.redraw();
  }

  /** Paint before the next frame, once, however often this is called. */
  redraw() {
    this.network.body.emitter.emit("_requestRedraw");
  }

  destroy() {
    cancelAnimationFrame(this.glide);
    this.observer.disconnect();
    this.network.destroy();
    this.redraw = () => {};
  }
}
