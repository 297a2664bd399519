// The picture: the whole graph as a vis-network, which zooms, drags and glides, and the close-up beside it.
// vis-network holds the vertices; the painter draws them, since a DataSet update costs far more.

import { Bitmap } from "./bitmap.js";
import { keepPainted } from "./dom.js";
import { Painter } from "./painter.js";
import { Pane } from "./pane.js";

/** @import {Palette, PaneIndex, Point} from "./types.js" */
/** @import {Timeline} from "./timeline.js" */

/** @typedef {{x: number, y: number}} Pixel */

const GLIDE_MS = 450;
const MOST_GLIDING = 700;
const MOST_PAINTED_AFRESH = 400; // vertices and edges
const LEAST_SCALE_FOR_TWO = 0.62; // below it, no name in either pane could be read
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
    /** @type {Palette} */
    this.palette = timeline.story.palettes.light;
    /** "automatic", or what the viewer has asked for: "whole" or "close-up". */
    this.view = "automatic";
    /** @type {Pane | undefined} */
    this.whole = undefined;
    /** @type {Pane | undefined} */
    this.closeUp = undefined;
    /** @type {Set<number>} */
    this.picked = new Set();
    this.pointed = -1;
    /** Where the user has dragged vertices, for each layout. @type {Record<number, Record<number, Point>>} */
    this.dragged = {};
    this.bitmap = new Bitmap();
    this.glide = 0;
    this.userMovedCamera = false;
    this.size = { x: container.clientWidth, y: container.clientHeight };
    this.onPaint = () => {};
    const unpainted = {};
    this.network = new vis.Network(
      container,
      { nodes: nodes.map(({ id }) => ({ id, x: OFF_STAGE, y: OFF_STAGE })) },
      { ...options, nodes: { shape: "custom", ctxRenderer: () => unpainted } },
    );
    container.firstElementChild?.removeAttribute("tabindex");
    /** vis-network's own nodes. Its moveNode starts a timer for each call, too slow for a glide. */
    this.nodes = nodes.map(({ id }) => this.network.body.nodes[id]);
    this.listen(onPick, onDrag);
    this.stopPainting = keepPainted(container, () => this.resize());
    void document.fonts.ready.then(() => this.redraw());
  }

  /**
   * @param {(vertex: number) => void} [onPick]
   * @param {() => void} [onDrag]
   */
  listen(onPick, onDrag) {
    const { network } = this;
    network.on("afterDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => this.paint(ctx));
    // Until it has zoomed in, a finger is free to swipe.
    const allowDragging = (/** @type {PointerEvent} */ { pointerType }) => {
      const drags = pointerType === "mouse" || this.userMovedCamera;
      Object.assign(network.interactionHandler.options, { dragNodes: drags, dragView: drags });
    };
    this.container.addEventListener("pointerdown", allowDragging, { capture: true });
    network.on("zoom", () => (this.userMovedCamera = true));
    network.on("dragEnd", (/** @type {{nodes: number[]}} */ { nodes: [v] }) => {
      network.unselectAll();
      if (!network.interactionHandler.options.dragView) return;
      if (v === undefined || !this.whole) this.userMovedCamera = true;
      else (this.dragged[this.whole.layout] ??= {})[v] = [this.nodes[v].x, this.nodes[v].y];
      onDrag?.();
    });
    network.on("click", (/** @type {{pointer: {DOM: Pixel}}} */ { pointer }) => {
      network.unselectAll();
      const v = this.vertexAt(pointer.DOM);
      if (v >= 0) onPick?.(v);
    });
  }

  get arrangement() {
    const [left, right] = this.reach;
    return this.arrange(right - left, this.closeUp?.geometry.width ?? 0);
  }

  /** The stretch of the whole that is shown. When it stands alone, its empty margins are left out. */
  get reach() {
    const { whole, closeUp, timeline } = this;
    return whole && !closeUp ? timeline.story.extents[whole.layout] : [0, whole?.geometry.width ?? 0];
  }

  /**
   * Panes of these widths side by side, or one above the other: the scale, and the middle of each.
   * @param {number} first
   * @param {number} second
   */
  arrange(first, second) {
    const [{ x, y }, { height }] = [this.size, this.timeline.story.measures];
    const beside = Math.min(x / (first + second), y / height) || 1;
    const stacked = Math.min(x / Math.max(first, second), y / (2 * height));
    if (first && second && stacked > beside) {
      const [whole, closeUp] = [1, 3].map((quarters) => ({ x: x / 2, y: (quarters * y) / 4 }));
      return { scale: stacked, whole, closeUp, corner: { x: 0, y: y / 2 } };
    }
    const spare = (x - beside * (first + second)) / (first && second ? 4 : 2);
    const border = first && beside * first + 2 * spare;
    const [whole, closeUp] = [border / 2, (border + x) / 2].map((middle) => ({ x: middle, y: y / 2 }));
    return { scale: beside, whole, closeUp, corner: { x: border, y: 0 } };
  }

  /** @param {Pixel} pixel */
  vertexAt(pixel) {
    const { corner } = this.arrangement;
    const inCloseUp = this.closeUp && pixel.x >= corner.x && pixel.y >= corner.y;
    return (inCloseUp ? this.closeUp : this.whole)?.vertexAt(pixel) ?? -1;
  }

  /** Where a vertex is on screen: in the close-up, if it is there. @param {number} vertex */
  pixelOf(vertex) {
    const places = [this.closeUp, this.whole].map((pane) =>
      pane?.placed([vertex]).map((vertex) => pane.onScreen(vertex)),
    );
    return places.flat().find(Boolean);
  }

  /** @param {CanvasRenderingContext2D} ctx */
  paint(ctx) {
    const { whole, closeUp, network, timeline, palette, size, arrangement } = this;
    const { story } = timeline;
    if (whole) {
      [whole.scale, whole.origin] = [network.getScale(), network.canvasToDOM({ x: 0, y: 0 })];
      whole.zoom = Math.max(1, whole.scale / arrangement.scale);
      const isLarge = whole.vertices.length + whole.links.length > MOST_PAINTED_AFRESH;
      const bitmap = isLarge ? this.bitmap : undefined;
      new Painter(ctx, story, palette, whole).paint(timeline, this.picked, this.pointed, bitmap);
    }
    if (closeUp) {
      const { scale, corner, closeUp: middle } = arrangement;
      const density = ctx.canvas.width / size.x;
      closeUp.scale = scale;
      closeUp.origin = {
        x: middle.x - (scale * closeUp.geometry.width) / 2,
        y: middle.y - (scale * story.measures.height) / 2,
      };
      ctx.setTransform(density, 0, 0, density, 0, 0);
      ctx.fillStyle = palette.faint;
      ctx.fillRect(corner.x - 1, corner.y - 1, size.x + 1, size.y + 1);
      ctx.fillStyle = palette.paper;
      ctx.fillRect(corner.x, corner.y, size.x, size.y);
      ctx.transform(scale, 0, 0, scale, closeUp.origin.x, closeUp.origin.y);
      new Painter(ctx, story, palette, closeUp).paint(timeline, this.picked, this.pointed);
    }
    this.container.classList.toggle("steered", this.userMovedCamera);
    this.onPaint();
  }

  /** The whole and the close-up of the current step, as far as they are shown. */
  get panes() {
    const { whole, closeUp, overview } = this.timeline.step.frame;
    if (this.view === "close-up" && closeUp) return [null, closeUp];
    if (!overview || !closeUp || this.view === "whole") return [whole, null];
    const { geometries, layouts } = this.timeline.story;
    const [alone, first, second] = [whole, overview, closeUp].map(([layout]) => geometries[layouts[layout][0]]);
    if (this.arrange(first.width, second.width).scale >= LEAST_SCALE_FOR_TWO) return [overview, closeUp];
    return alone.legible ? [whole, null] : [null, closeUp];
  }

  /** Show the timeline's current step. */
  show() {
    const { story, edgesAt } = this.timeline;
    const [whole, closeUp] = this.panes;
    this.closeUp = closeUp ? new Pane(story, closeUp[0], edgesAt) : undefined;
    if (closeUp) this.closeUp?.mark(story, closeUp);
    if (whole?.[0] !== this.whole?.layout) this.changeLayout(whole);
    if (whole) this.whole?.mark(story, whole);
    this.container.ariaBusy ??= "false";
    this.redraw();
  }

  /** @param {PaneIndex | null} index */
  changeLayout(index) {
    const { story, edgesAt } = this.timeline;
    const old = this.whole;
    const from = new Map(old?.vertices.map(({ id, x, y }) => [id, [x, y]]));
    const oldBends = new Map(old?.links.map(({ edge, bend }) => [edge, bend]));
    cancelAnimationFrame(this.glide);
    this.container.ariaBusy = "false";
    for (const node of this.nodes) node.x = node.y = OFF_STAGE;
    const pane = (this.whole = index ? new Pane(story, index[0], edgesAt, this.nodes) : undefined);
    if (!pane) return;
    const { radius, positions } = pane.geometry;
    const paths = pane.vertices.map((vertex, i) => {
      const to = this.dragged[pane.layout]?.[vertex.id] ?? positions[i];
      this.nodes[vertex.id].shape.width = this.nodes[vertex.id].shape.height = 2.5 * radius; // what a drag grabs
      return { vertex, start: from.get(vertex.id) ?? to, to };
    });
    const bends = pane.links.map(({ bend }) => bend);
    const still = !old || positions.length > MOST_GLIDING || matchMedia("(prefers-reduced-motion)").matches;
    const camera = { ...this.network.getViewPosition(), scale: this.network.getScale() };
    const start = performance.now();
    const advance = () => {
      const time = still ? 1 : Math.min(1, (performance.now() - start) / GLIDE_MS);
      const done = time * time * (3 - 2 * time);
      const mix = (/** @type {number} */ a, /** @type {number} */ b) => a * (1 - done) + b * done;
      for (const { vertex, start, to } of paths)
        [vertex.x, vertex.y] = [mix(start[0], to[0]), mix(start[1], to[1])];
      pane.links.forEach((link, i) => (link.bend = mix(oldBends.get(link.edge) ?? bends[i], bends[i])));
      pane.radius = mix(old?.radius ?? radius, radius);
      const { x, y, scale } = this.fitting;
      this.network.moveTo({
        position: { x: mix(camera.x, x), y: mix(camera.y, y) },
        scale: mix(camera.scale, scale),
      });
      this.container.ariaBusy = String(time < 1);
      if (time < 1) this.glide = requestAnimationFrame(advance);
    };
    this.userMovedCamera = false;
    advance();
  }

  /** The camera that shows all of the whole, in its share of the canvas. */
  get fitting() {
    const { scale } = this.arrangement;
    const [left, right] = this.reach;
    return this.cameraOn({ x: (left + right) / 2, y: this.timeline.story.measures.height / 2 }, scale);
  }

  /**
   * @param {{x: number, y: number}} point to stand in the middle of the whole's share
   * @param {number} scale
   */
  cameraOn(point, scale) {
    const [{ whole }, { x, y }] = [this.arrangement, this.size];
    return { x: point.x + (x / 2 - whole.x) / scale, y: point.y + (y / 2 - whole.y) / scale, scale };
  }

  fit() {
    const { scale, ...position } = this.fitting;
    this.userMovedCamera = false;
    this.network.moveTo({ position, scale });
  }

  /** @param {number} factor */
  zoomBy(factor) {
    const middle = this.network.DOMtoCanvas(this.arrangement.whole);
    const { scale, ...position } = this.cameraOn(middle, this.network.getScale() * factor);
    this.userMovedCamera = true;
    this.network.moveTo({ position, scale });
  }

  resize() {
    this.size = { x: this.container.clientWidth, y: this.container.clientHeight };
    this.network.setSize("100%", "100%");
    if (this.timeline.index >= 0) this.show(); // there may now be room for another number of panes
    if (!this.userMovedCamera) this.fit();
  }

  /** @param {Palette} palette */
  recolor(palette) {
    this.palette = palette;
    this.redraw();
  }

  /** Paint before the next frame, once, however often this is called. */
  redraw() {
    this.network.body.emitter.emit("_requestRedraw");
  }

  destroy() {
    cancelAnimationFrame(this.glide);
    this.stopPainting();
    this.network.destroy();
    this.redraw = () => {};
  }
}
