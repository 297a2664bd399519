// The drawing on screen. vis-network zooms and drags; the shapes that paint it come from Python.

import { keepPainted } from "../shared/dom.js";
import { along } from "../shared/pane.js";
import { keyOf } from "./sketch.js";
import { LABELS, RINGS, ShapePainter, TINTS } from "../shared/shapes.js";

/** @import {Anchor, Palette, Storyboard} from "../shared/types.js" */
/** @import {PlacedVertex} from "../shared/pane.js" */
/** @import {Dot, Drawing} from "./sketch.js" */

/**
 * From player/editor_payload.py. It may be of an earlier drawing.
 * @typedef {object} Still
 * @property {[name: string, label: string, shapes: number, nameShapes: number | null][]} vertices
 * @property {[from: string, to: string, shapes: number, bend: number][]} edges
 * @property {[shapes: number, names: string[], level: number][]} marks
 * @property {Record<string, number>} tools shapes
 * @property {Storyboard["shapes"]} shapes
 * @property {Storyboard["measures"]} measures
 * @property {number} radius
 */

/**
 * @typedef {object} Overlay
 * @property {boolean} colors
 * @property {boolean} marks
 * @property {string[]} picks
 * @property {boolean} isSwitch whether the picks are a, b, c and d
 * @property {string[]} short
 */

/** @typedef {{x: number, y: number}} Place */

const PIXELS_A_POINT = 1.15;
const MARGIN = 52; // pixels, for tags and tints
const NEAR_AN_EDGE = 12; // pixels

export class DrawingCanvas {
  /**
   * @param {HTMLElement} container
   * @param {object} options
   * @param {{onClick: (place: Place) => void, onMove: (dot: Dot) => void}} handlers
   */
  constructor(container, options, { onClick, onMove }) {
    this.container = container;
    /** @type {Palette} */
    this.palette = {};
    /** @type {Dot[]} */
    this.dots = [];
    /** vis-network's own nodes, which follow a drag. @type {Map<string, PlacedVertex>} */
    this.seats = new Map();
    /** @type {{ends: string[], from: PlacedVertex, to: PlacedVertex, bend: number}[]} */
    this.links = [];
    this.radius = 0;
    this.userMovedCamera = false;
    /** @type {(ctx: CanvasRenderingContext2D) => void} */
    this.paint = () => {};
    this.nodes = new vis.DataSet();
    const ctxRenderer = () => ({ nodeDimensions: { width: 2.2 * this.radius, height: 2.2 * this.radius } });
    const nodes = { shape: "custom", ctxRenderer };
    const network = (this.network = new vis.Network(container, { nodes: this.nodes }, { ...options, nodes }));
    container.firstElementChild?.removeAttribute("tabindex");
    this.stopPainting = keepPainted(container, () => {
      network.setSize("100%", "100%");
      if (!this.userMovedCamera) this.fit();
      network.redraw();
    });
    network.on("afterDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => this.paint(ctx));
    network.on("zoom", () => (this.userMovedCamera = true));
    network.on("click", (/** @type {{pointer: {canvas: Place}}} */ { pointer }) => {
      network.unselectAll();
      onClick(pointer.canvas);
    });
    network.on("dragEnd", (/** @type {{nodes: number[]}} */ { nodes: [id] }) => {
      network.unselectAll();
      if (id === undefined) this.userMovedCamera = true;
      else onMove({ name: this.dots[id].name, ...network.getPosition(id) });
    });
  }

  /** @param {Dot[]} dots */
  seat(dots) {
    if (dots === this.dots) return; // an answer must not put back a vertex that is being dragged
    const moved = dots.map(({ x, y }, id) => ({ id, x, y })).filter(({ id }) => dots[id] !== this.dots[id]);
    this.nodes.remove(this.nodes.getIds().filter((/** @type {number} */ id) => id >= dots.length));
    this.nodes.update(moved);
    this.dots = dots;
    this.seats = new Map(dots.map(({ name }, id) => [name, this.network.body.nodes[id]]));
  }

  /** @param {string[]} names */
  placed(names) {
    return names.flatMap((name) => this.seats.get(name) ?? []);
  }

  /**
   * @param {string[]} ends
   * @param {number} bend
   */
  link(ends, bend) {
    const [from, to] = this.placed(ends);
    return { ends, from, to, bend };
  }

  /**
   * @param {Drawing} drawing
   * @param {Still} still
   * @param {Overlay} overlay
   */
  show(drawing, still, overlay) {
    this.radius = still.radius;
    this.seat(drawing.dots);
    const vertices = new Map(still.vertices.map(([name, ...rest]) => [name, rest]));
    const edges = new Map(still.edges.map(([u, v, shapes, bend]) => [keyOf([u, v]), { u, v, shapes, bend }]));
    const [addedDots, addedLinks] = [new Set(drawing.addedDots), new Set(drawing.addedLinks.map(keyOf))];
    const { tools } = still;
    this.links = drawing.links.map((ends) => {
      const known = edges.get(keyOf(ends));
      return known ? this.link([known.u, known.v], known.bend) : this.link(ends, 0);
    });
    const edgeShapes = drawing.links.map(keyOf).map((key) => {
      const plain = addedLinks.has(key) ? tools.addedEdge : tools.edge;
      return overlay.marks ? (edges.get(key)?.shapes ?? plain) : plain;
    });
    const vertexShapes = drawing.dots.map(({ name }) => {
      const plain = addedDots.has(name) ? tools.addedVertex : tools.vertex;
      return overlay.colors ? (vertices.get(name)?.[1] ?? plain) : plain;
    });
    const nameShapes = drawing.dots.map(({ name }) => vertices.get(name)?.[2] ?? tools.nameBelow);
    const labels = drawing.dots.map(({ name }) => vertices.get(name)?.[0] ?? name);
    this.paint = (ctx) => {
      const scale = this.network.getScale();
      const pane = { radius: this.radius, scale, zoom: scale / PIXELS_A_POINT };
      const shapePainter = new ShapePainter(ctx, { ...still, labels }, this.palette, pane);
      const seats = [...this.seats.values()].map((seat) => [seat]);
      const marks = (/** @type {number[]} */ ...levels) => {
        for (const [shapes, names, level] of overlay.marks ? still.marks : [])
          if (levels.includes(level)) shapePainter.paint(shapes, [this.placed(names)]);
      };
      marks(TINTS);
      paintEach(shapePainter, edgeShapes, this.links.map(along));
      if (overlay.isSwitch) this.paintTheSwitch(shapePainter, tools, overlay.picks);
      paintEach(shapePainter, vertexShapes, seats);
      for (const seat of this.placed(overlay.short)) shapePainter.paint(tools.short, [[seat]]);
      paintEach(shapePainter, nameShapes, seats);
      marks(RINGS, LABELS);
      for (const [i, seat] of this.placed(overlay.picks).entries())
        shapePainter.paint(overlay.isSwitch ? tools["abcd"[i]] : tools.picked, [[seat]]);
    };
    this.network.body.emitter.emit("_requestRedraw");
  }

  /**
   * @param {ShapePainter} shapePainter
   * @param {Still["tools"]} tools
   * @param {string[]} picks
   */
  paintTheSwitch(shapePainter, tools, [a, b, c, d]) {
    const going = [keyOf([a, b]), keyOf([c, d])];
    const picked = this.links.filter(({ ends }) => going.includes(keyOf(ends)));
    shapePainter.paint(tools.going, picked.map(along));
    if (d !== undefined) shapePainter.paint(tools.coming, [this.clearWay([a, c]), this.clearWay([b, d])]);
  }

  /** For an edge that Python has not routed yet. @param {string[]} ends */
  clearWay(ends) {
    const others = this.dots.filter(({ name }) => !ends.includes(name));
    const ways = [0, 1, -1, 2, -2, 3, -3].map((radii) => along(this.link(ends, radii * this.radius)));
    return ways.find((way) => others.every((dot) => fromTheCurve(way, dot) > 1.4 * this.radius)) ?? ways[1];
  }

  /** @param {Place} place */
  vertexAt(place) {
    const reach = Math.max(1.2 * this.radius, NEAR_AN_EDGE / 2 / this.network.getScale());
    return nearest(this.dots, (dot) => distance(dot, place), reach)?.name;
  }

  /** Its ends, the nearer one first. @param {Place} place */
  edgeAt(place) {
    const reach = NEAR_AN_EDGE / this.network.getScale();
    const link = nearest(this.links, (link) => fromTheCurve(along(link), place), reach);
    if (!link) return undefined;
    return distance(link.from, place) <= distance(link.to, place) ? link.ends : link.ends.toReversed();
  }

  fit() {
    const { container, dots, radius } = this;
    const [xs, ys] = [dots.map(({ x }) => x), dots.map(({ y }) => y)].map((values) =>
      values.length ? [Math.min(...values), Math.max(...values)] : [0, 0],
    );
    const scaleFor = (/** @type {number} */ pixels, /** @type {number[]} */ [low, high]) =>
      Math.max(pixels - 2 * MARGIN, 0.78 * pixels, 1) / (high - low + radius);
    const scale = Math.min(1, scaleFor(container.clientWidth, xs), scaleFor(container.clientHeight, ys));
    this.network.moveTo({ position: { x: (xs[0] + xs[1]) / 2, y: (ys[0] + ys[1]) / 2 }, scale });
    this.userMovedCamera = false;
  }

  destroy() {
    this.stopPainting();
    this.network.destroy();
  }
}

/**
 * @param {ShapePainter} shapePainter
 * @param {number[]} shapes one for each place
 * @param {Anchor[][]} places
 */
function paintEach(shapePainter, shapes, places) {
  for (const index of new Set(shapes))
    shapePainter.paint(
      index,
      places.filter((_, i) => shapes[i] === index),
    );
}

/**
 * @param {Place} a
 * @param {Place} b
 */
function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * Measured across the line between its ends, which will do for a gentle bend.
 * @param {Anchor[]} anchors
 * @param {Place} place
 */
function fromTheCurve([a, b, control], place) {
  const ahead = (place.x - a.x) * (b.x - a.x) + (place.y - a.y) * (b.y - a.y);
  const t = Math.max(0, Math.min(1, ahead / (distance(a, b) ** 2 || 1)));
  const at = (/** @type {"x" | "y"} */ axis) =>
    (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * b[axis];
  return distance({ x: at("x"), y: at("y") }, place);
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} away
 * @param {number} reach
 */
function nearest(items, away, reach) {
  return items.filter((item) => away(item) < reach).sort((a, b) => away(a) - away(b))[0];
}
