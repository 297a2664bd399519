// The editor's canvas. vis-network zooms and drags. The drawing is painted with the shapes of Python's last
// picture, and whatever has been drawn since then with plain ones.

import { CONTROL, END, LABELS, RINGS, START, TINTS } from "../shared/constants.js";
import { ShapePainter } from "../shared/shapes.js";
import { anchorsOf } from "../shared/pane.js";
import { keepPainted } from "../shared/dom.js";
import { keyOf } from "./sketch.js";

/** @import {Anchor, Palette, Storyboard} from "../shared/types.js" */
/** @import {PlacedVertex} from "../shared/pane.js" */
/** @import {Drawing, Edge, Vertex} from "./sketch.js" */

/**
 * The JSON of player/editor_payload.py, which may be about an earlier drawing. Its numbers named `shapes`
 * are indices into `shapes`.
 * @typedef {object} ResultPicture
 * @property {[name: string, label: string, shapes: number, labelShapes: number | null][]} vertices
 * @property {[from: string, to: string, shapes: number, bend: number][]} edges
 * @property {[shapes: number, names: string[], level: number][]} marks
 * @property {Record<string, number>} own the shapes that the editor draws by itself, by their use
 * @property {Storyboard["shapes"]} shapes
 * @property {number} radius
 */

/**
 * What to show besides the bare drawing.
 * @typedef {object} Overlay
 * @property {boolean} colors whether vertices show the parts of the picture
 * @property {boolean} marks whether its edge styles, tags and regions show
 * @property {string[]} picks the vertices that the user has clicked
 * @property {boolean} isSwitch whether the picks are a, b, c and d of a switch
 * @property {string[]} shortOfDelta the vertices to ring for their low degree
 */

/** @typedef {{x: number, y: number}} Place a point in the units of the drawing */

const PIXELS_PER_POINT = 1.15;
const MARGIN = 52; // pixels, for tags and tints
const EDGE_HIT_DISTANCE = 12; // pixels

export class DrawingCanvas {
  /**
   * @param {HTMLElement} container
   * @param {object} options for vis-network
   * @param {{onClick: (place: Place) => void, onMove: (vertex: Vertex) => void}} handlers
   */
  constructor(container, options, { onClick, onMove }) {
    this.container = container;
    /** @type {Palette} */
    this.palette = {};
    /** @type {Vertex[]} */
    this.vertices = [];
    /** vis-network's own nodes, which follow a drag, by name. @type {Map<string, PlacedVertex>} */
    this.nodeByName = new Map();
    /** @type {{ends: Edge, from: PlacedVertex, to: PlacedVertex, bend: number}[]} */
    this.edges = [];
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
      else onMove({ name: this.vertices[id].name, ...network.getPosition(id) });
    });
  }

  /**
   * Give vis-network a node for each vertex.
   * @param {Vertex[]} vertices
   */
  setVertices(vertices) {
    if (vertices === this.vertices) return; // an answer must not put back a vertex that is being dragged
    const changed = vertices
      .map(({ x, y }, id) => ({ id, x, y }))
      .filter(({ id }) => vertices[id] !== this.vertices[id]);
    this.nodes.remove(this.nodes.getIds().filter((/** @type {number} */ id) => id >= vertices.length));
    this.nodes.update(changed);
    this.vertices = vertices;
    this.nodeByName = new Map(vertices.map(({ name }, id) => [name, this.network.body.nodes[id]]));
  }

  /** @param {string[]} names */
  nodesOf(names) {
    return names.flatMap((name) => this.nodeByName.get(name) ?? []);
  }

  /**
   * @param {Edge} ends
   * @param {number} bend
   */
  placeEdge(ends, bend) {
    const [from, to] = this.nodesOf(ends);
    return { ends, from, to, bend };
  }

  /**
   * Show a drawing from the next frame on.
   * @param {Drawing} drawing
   * @param {ResultPicture} picture
   * @param {Overlay} overlay
   */
  show(drawing, picture, overlay) {
    const [vertices, edges] = [
      styleVertices(drawing, picture, overlay),
      styleEdges(drawing, picture, overlay),
    ];
    const labels = vertices.map(({ label }) => label);
    this.radius = picture.radius;
    this.setVertices(drawing.vertices);
    this.edges = edges.map(({ ends, bend }) => this.placeEdge(ends, bend));
    this.paint = (ctx) => {
      const scale = this.network.getScale();
      const pane = { radius: this.radius, scale, zoom: scale / PIXELS_PER_POINT };
      const painter = new ShapePainter(ctx, { shapes: picture.shapes, labels }, this.palette, pane);
      const places = [...this.nodeByName.values()].map((node) => [node]);
      const paintMarks = (/** @type {number[]} */ ...levels) => {
        for (const [shapes, names, level] of overlay.marks ? picture.marks : [])
          if (levels.includes(level)) painter.paint(shapes, [this.nodesOf(names)]);
      };
      paintMarks(TINTS);
      paintEach(
        painter,
        edges.map(({ shapes }) => shapes),
        this.edges.map(anchorsOf),
      );
      if (overlay.isSwitch) this.paintTheSwitch(painter, picture.own, overlay.picks);
      paintEach(
        painter,
        vertices.map(({ shapes }) => shapes),
        places,
      );
      for (const node of this.nodesOf(overlay.shortOfDelta))
        painter.paint(picture.own.shortOfDelta, [[node]]);
      paintEach(
        painter,
        vertices.map(({ labelShapes }) => labelShapes),
        places,
      );
      paintMarks(RINGS, LABELS);
      for (const [i, node] of this.nodesOf(overlay.picks).entries())
        painter.paint(overlay.isSwitch ? picture.own["abcd"[i]] : picture.own.picked, [[node]]);
    };
    this.network.body.emitter.emit("_requestRedraw");
  }

  /**
   * Highlight the edges ab and cd as far as they are picked, and then the edges that will replace them.
   * @param {ShapePainter} painter
   * @param {ResultPicture["own"]} own
   * @param {string[]} picks
   */
  paintTheSwitch(painter, own, [a, b, c, d]) {
    const keys = [keyOf([a, b]), keyOf([c, d])];
    painter.paint(
      own.edgeToRemove,
      this.edges.filter(({ ends }) => keys.includes(keyOf(ends))).map(anchorsOf),
    );
    if (d !== undefined) painter.paint(own.edgeToAdd, [this.route([a, c]), this.route([b, d])]);
  }

  /**
   * Return the anchors of an edge that Python has not routed, bent as little as will clear the other vertices.
   * @param {Edge} ends
   */
  route(ends) {
    const others = this.vertices.filter(({ name }) => !ends.includes(name));
    const curves = [0, 1, -1, 2, -2, 3, -3].map((radii) =>
      anchorsOf(this.placeEdge(ends, radii * this.radius)),
    );
    const isClear = (/** @type {Anchor[]} */ curve) =>
      others.every((vertex) => distanceToCurve(curve, vertex) > 1.4 * this.radius);
    return curves.find(isClear) ?? curves[1];
  }

  /**
   * Return the name of the vertex at a place, if there is one.
   * @param {Place} place
   */
  vertexAt(place) {
    const limit = Math.max(1.2 * this.radius, EDGE_HIT_DISTANCE / 2 / this.network.getScale());
    return nearest(this.vertices, (vertex) => distance(vertex, place), limit)?.name;
  }

  /**
   * Return the ends of the edge at a place, the nearer end first, if there is one.
   * @param {Place} place
   */
  edgeAt(place) {
    const limit = EDGE_HIT_DISTANCE / this.network.getScale();
    const edge = nearest(this.edges, (edge) => distanceToCurve(anchorsOf(edge), place), limit);
    if (!edge) return undefined;
    return distance(edge.from, place) <= distance(edge.to, place) ? edge.ends : edge.ends.toReversed();
  }

  /** Move the camera so that the whole drawing shows, without enlarging it. */
  fit() {
    const { container, vertices, radius } = this;
    const rangeOf = (/** @type {number[]} */ values) =>
      values.length ? [Math.min(...values), Math.max(...values)] : [0, 0];
    const [xs, ys] = [rangeOf(vertices.map(({ x }) => x)), rangeOf(vertices.map(({ y }) => y))];
    const scaleFor = (/** @type {number} */ pixels, /** @type {number[]} */ [low, high]) =>
      Math.max(pixels - 2 * MARGIN, 0.78 * pixels, 1) / (high - low + radius); // a small canvas has smaller margins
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
 * Return the label and the shapes of each vertex: the picture's if it has the vertex, or else plain ones.
 * @param {Drawing} drawing
 * @param {ResultPicture} picture
 * @param {Overlay} overlay
 */
function styleVertices(drawing, { vertices, own }, { colors }) {
  const known = new Map(
    vertices.map(([name, label, shapes, labelShapes]) => [name, { label, shapes, labelShapes }]),
  );
  const added = new Set(drawing.addedVertices);
  return drawing.vertices.map(({ name }) => {
    const style = known.get(name);
    const plain = added.has(name) ? own.addedVertex : own.vertex;
    const shapes = colors && style ? style.shapes : plain;
    return { label: style?.label ?? name, shapes, labelShapes: style?.labelShapes ?? own.nameBelow };
  });
}

/**
 * Return the ends, the bend and the shapes of each edge: the picture's if it has the edge, or else plain ones.
 * @param {Drawing} drawing
 * @param {ResultPicture} picture
 * @param {Overlay} overlay
 */
function styleEdges(drawing, { edges, own }, { marks }) {
  const known = new Map(edges.map(([u, v, shapes, bend]) => [keyOf([u, v]), { ends: [u, v], shapes, bend }]));
  const added = new Set(drawing.addedEdges.map(keyOf));
  return drawing.edges.map((ends) => {
    const style = known.get(keyOf(ends));
    const plain = added.has(keyOf(ends)) ? own.addedEdge : own.edge;
    return { ends, bend: 0, ...style, shapes: marks && style ? style.shapes : plain };
  });
}

/**
 * Paint each place with its own shapes. Places that have the same are painted together.
 * @param {ShapePainter} painter
 * @param {number[]} shapes
 * @param {Anchor[][]} places
 */
function paintEach(painter, shapes, places) {
  for (const index of new Set(shapes))
    painter.paint(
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
 * Estimate the distance from a place to an edge, at right angles to the line between the edge's ends.
 * @param {Anchor[]} anchors
 * @param {Place} place
 */
function distanceToCurve(anchors, place) {
  const [a, b, control] = [anchors[START], anchors[END], anchors[CONTROL]];
  const along = (place.x - a.x) * (b.x - a.x) + (place.y - a.y) * (b.y - a.y);
  const t = Math.max(0, Math.min(1, along / (distance(a, b) ** 2 || 1)));
  const at = (/** @type {"x" | "y"} */ axis) =>
    (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * b[axis];
  return distance({ x: at("x"), y: at("y") }, place);
}

/**
 * Return the nearest of the items that are nearer than a limit, if any are.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} distanceTo
 * @param {number} limit
 */
function nearest(items, distanceTo, limit) {
  return items.filter((item) => distanceTo(item) < limit).sort((a, b) => distanceTo(a) - distanceTo(b))[0];
}
