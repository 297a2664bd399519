// The picture of the current step: the whole graph, and the close-up beside it.
// vis-network supplies the canvas, the camera and dragging for the whole graph. We paint on its canvas and
// find the vertex under the pointer ourselves, since updating its data costs far more than a step may take.

import { Bitmap } from "./bitmap.js";
import { HEIGHT } from "./constants.js";
import { Painter } from "./painter.js";
import { Pane } from "./pane.js";
import { arrange } from "./arrangement.js";
import { keepPainted } from "./dom.js";

/** @import {Palette, PaneData, Point, Storyboard} from "./types.js" */
/** @import {Pixel} from "./arrangement.js" */
/** @import {Timeline} from "./timeline.js" */

const TRANSITION_MS = 450;
const MAX_ANIMATED_VERTICES = 700;
const MAX_SIZE_WITHOUT_BITMAP = 400; // vertices and edges
const LEAST_SCALE_FOR_TWO_PANES = 0.62; // below it, no name in either pane could be read
const FAR_AWAY = 1e7; // the x and y of the nodes that the layout does not show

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
    /** Which panes the viewer has asked for: "automatic", "whole" or "close-up". */
    this.view = "automatic";
    /** @type {Pane | undefined} */
    this.whole = undefined;
    /** @type {Pane | undefined} */
    this.closeUp = undefined;
    /** The vertices that are chosen as an answer. @type {Set<number>} */
    this.picked = new Set();
    /** The vertex that the viewer points at, or −1. */
    this.pointed = -1;
    /** Where the user has dragged vertices, by layout and vertex. @type {Record<number, Record<number, Point>>} */
    this.dragged = {};
    this.bitmap = new Bitmap();
    this.animationFrame = 0;
    this.userMovedCamera = false;
    this.size = { x: container.clientWidth, y: container.clientHeight };
    this.onPaint = () => {};
    const nothingToPaint = {};
    this.network = new vis.Network(
      container,
      { nodes: nodes.map(({ id }) => ({ id, x: FAR_AWAY, y: FAR_AWAY })) },
      { ...options, nodes: { shape: "custom", ctxRenderer: () => nothingToPaint } },
    );
    container.firstElementChild?.removeAttribute("tabindex");
    /** vis-network's own nodes, which we move directly. Its moveNode starts a timer for each call. */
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
    // A finger drags only after a pinch. Until then it is free to swipe to another step.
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
    const [left, right] = this.extent;
    return arrange(this.size, right - left, this.closeUp?.geometry.width ?? 0);
  }

  /** The left and right end of the whole graph's pane. When it stands alone, its empty margins are left out. */
  get extent() {
    const { whole, closeUp, timeline } = this;
    return whole && !closeUp ? timeline.story.extents[whole.layout] : [0, whole?.geometry.width ?? 0];
  }

  /**
   * Return the vertex at a pixel, or −1.
   * @param {Pixel} pixel
   */
  vertexAt(pixel) {
    const { corner } = this.arrangement;
    const inCloseUp = this.closeUp && pixel.x >= corner.x && pixel.y >= corner.y;
    return (inCloseUp ? this.closeUp : this.whole)?.vertexAt(pixel) ?? -1;
  }

  /**
   * Return where a vertex is on screen, preferring the close-up, or nothing if no pane shows it.
   * @param {number} id
   */
  pixelOf(id) {
    for (const pane of [this.closeUp, this.whole]) {
      const vertex = pane?.vertexById.get(id);
      if (pane && vertex) return pane.pixelOf(vertex);
    }
    return undefined;
  }

  /** @param {CanvasRenderingContext2D} ctx as vis-network's camera has transformed it */
  paint(ctx) {
    if (this.whole) this.paintWhole(ctx, this.whole);
    if (this.closeUp) this.paintCloseUp(ctx, this.closeUp);
    this.container.classList.toggle("camera-moved", this.userMovedCamera);
    this.onPaint();
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Pane} pane
   */
  paintWhole(ctx, pane) {
    const { network, timeline, palette } = this;
    pane.scale = network.getScale();
    pane.origin = network.canvasToDOM({ x: 0, y: 0 });
    pane.zoom = Math.max(1, pane.scale / this.arrangement.scale);
    const bitmap =
      pane.vertices.length + pane.edges.length > MAX_SIZE_WITHOUT_BITMAP ? this.bitmap : undefined;
    new Painter(ctx, timeline.story, palette, pane).paint(timeline, this.picked, this.pointed, bitmap);
  }

  /**
   * Paint the close-up over the whole graph, on a background of its own. The camera does not affect it.
   * @param {CanvasRenderingContext2D} ctx
   * @param {Pane} pane
   */
  paintCloseUp(ctx, pane) {
    const { timeline, palette, size } = this;
    const { scale, corner, closeUp: center } = this.arrangement;
    const pixelRatio = ctx.canvas.width / size.x;
    pane.scale = scale;
    pane.origin = { x: center.x - (scale * pane.geometry.width) / 2, y: center.y - (scale * HEIGHT) / 2 };
    ctx.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    ctx.fillStyle = palette.faint; // a border of one pixel
    ctx.fillRect(corner.x - 1, corner.y - 1, size.x + 1, size.y + 1);
    ctx.fillStyle = palette.paper;
    ctx.fillRect(corner.x, corner.y, size.x, size.y);
    ctx.transform(scale, 0, 0, scale, pane.origin.x, pane.origin.y);
    new Painter(ctx, timeline.story, palette, pane).paint(timeline, this.picked, this.pointed);
  }

  /** The whole graph and the close-up to show at the current step. Either may be null. */
  get panes() {
    const { whole, closeUp, overview } = this.timeline.step.frame;
    if (this.view === "close-up" && closeUp) return [null, closeUp];
    if (!overview || !closeUp || this.view === "whole") return [whole, null];
    const { geometries, layouts } = this.timeline.story;
    const geometryOf = (/** @type {PaneData} */ [layout]) => geometries[layouts[layout][0]];
    const { scale } = arrange(this.size, geometryOf(overview).width, geometryOf(closeUp).width);
    if (scale >= LEAST_SCALE_FOR_TWO_PANES) return [overview, closeUp];
    return geometryOf(whole).legible ? [whole, null] : [null, closeUp];
  }

  /** Show the timeline's current step. */
  show() {
    const { story, edgesAt } = this.timeline;
    const [whole, closeUp] = this.panes;
    this.closeUp = closeUp ? new Pane(story, closeUp[0], edgesAt) : undefined;
    if (closeUp) this.closeUp?.annotate(story, closeUp);
    if (whole?.[0] !== this.whole?.layout) this.changeLayout(whole?.[0]);
    if (whole) this.whole?.annotate(story, whole);
    this.container.ariaBusy ??= "false";
    this.redraw();
  }

  /**
   * Change to the last step of another storyboard of the same graph. The vertices glide if its layout differs.
   * @param {Storyboard} story
   */
  showTheEndOf(story) {
    const { timeline, whole } = this;
    timeline.load(story);
    timeline.seek(story.steps.length - 1);
    const layout = this.panes[0]?.[0];
    if (whole && layout !== undefined && whole.adopt(story, layout)) {
      const isGliding = this.container.ariaBusy === "true";
      this.show();
      if (!this.userMovedCamera && !isGliding) this.fit(); // the new tags may need more room
    } else {
      this.dragged = {};
      if (whole) whole.layout = -1; // its index means nothing in the new storyboard
      this.show();
    }
  }

  /**
   * Move the whole graph into another layout, or without one hide it.
   * @param {number} [layout]
   */
  changeLayout(layout) {
    const { story, edgesAt } = this.timeline;
    const old = this.whole;
    const oldPositions = new Map(old?.vertices.map(({ id, x, y }) => [id, [x, y]]));
    cancelAnimationFrame(this.animationFrame);
    this.container.ariaBusy = "false";
    for (const node of this.nodes) node.x = node.y = FAR_AWAY;
    this.whole = layout === undefined ? undefined : new Pane(story, layout, edgesAt, this.nodes);
    if (!this.whole) return;
    const sizeToGrab = 2.5 * this.whole.radius;
    for (const { id } of this.whole.vertices)
      this.nodes[id].shape.width = this.nodes[id].shape.height = sizeToGrab;
    const isAnimated =
      old &&
      this.whole.vertices.length <= MAX_ANIMATED_VERTICES &&
      !matchMedia("(prefers-reduced-motion)").matches;
    this.userMovedCamera = false;
    this.animate(this.transition(this.whole, old, oldPositions), isAnimated ? TRANSITION_MS : 0);
  }

  /**
   * Return a function that sets the vertices, edges and camera part of the way from the old pane to the new.
   * @param {Pane} pane
   * @param {Pane | undefined} old
   * @param {Map<number, number[]>} oldPositions
   */
  transition(pane, old, oldPositions) {
    const { radius, positions } = pane.geometry;
    const moves = pane.vertices.map((vertex, i) => {
      const to = this.dragged[pane.layout]?.[vertex.id] ?? positions[i];
      return { vertex, from: oldPositions.get(vertex.id) ?? to, to };
    });
    const oldBends = new Map(old?.edges.map(({ id, bend }) => [id, bend]));
    const bends = pane.edges.map((edge) => ({
      edge,
      from: oldBends.get(edge.id) ?? edge.bend,
      to: edge.bend,
    }));
    const camera = { ...this.network.getViewPosition(), scale: this.network.getScale() };
    return (/** @type {number} */ share) => {
      const mix = (/** @type {number} */ a, /** @type {number} */ b) => a * (1 - share) + b * share;
      for (const { vertex, from, to } of moves)
        [vertex.x, vertex.y] = [mix(from[0], to[0]), mix(from[1], to[1])];
      for (const { edge, from, to } of bends) edge.bend = mix(from, to);
      pane.radius = mix(old?.radius ?? radius, radius);
      const { x, y, scale } = this.cameraThatFits;
      this.network.moveTo({
        position: { x: mix(camera.x, x), y: mix(camera.y, y) },
        scale: mix(camera.scale, scale),
      });
    };
  }

  /**
   * Call `update` on each frame with a share that eases from 0 to 1.
   * @param {(share: number) => void} update
   * @param {number} milliseconds
   */
  animate(update, milliseconds) {
    const start = performance.now();
    const advance = () => {
      const time = milliseconds ? Math.min(1, (performance.now() - start) / milliseconds) : 1;
      update(time * time * (3 - 2 * time));
      this.container.ariaBusy = String(time < 1);
      if (time < 1) this.animationFrame = requestAnimationFrame(advance);
    };
    advance();
  }

  /** The camera that shows all of the whole graph within its share of the canvas. */
  get cameraThatFits() {
    const [left, right] = this.extent;
    return this.cameraOn({ x: (left + right) / 2, y: HEIGHT / 2 }, this.arrangement.scale);
  }

  /**
   * Return the camera that puts a point in the middle of the whole graph's share of the canvas.
   * @param {{x: number, y: number}} point
   * @param {number} scale
   */
  cameraOn(point, scale) {
    const { whole } = this.arrangement;
    const { x, y } = this.size;
    return { x: point.x + (x / 2 - whole.x) / scale, y: point.y + (y / 2 - whole.y) / scale, scale };
  }

  fit() {
    const { scale, ...position } = this.cameraThatFits;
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
    cancelAnimationFrame(this.animationFrame);
    this.stopPainting();
    this.network.destroy();
    this.redraw = () => {};
  }
}
