// One pane of the picture: its vertices in their vertices, the links among them, and where it is on screen.

/** @import {Anchor, PaneIndex, Annotation, Storyboard} from "./types.js" */

/**
 * @typedef {{id: number, x: number, y: number}} PlacedVertex
 * @typedef {{from: PlacedVertex, to: PlacedVertex, edge: number, bend: number}} Link
 */

const EASY_TO_HIT = 9; // pixels
const BEFORE_THE_MIDDLE = 0.07; // of an edge, as OFF_MIDDLE_AT in picture/primitives.py

/**
 * The anchors of a link: its ends, its control point, its middle, which faces along it, and a point
 * before that.
 * @param {{from: PlacedVertex, to: PlacedVertex, bend: number}} link
 * @returns {Anchor[]}
 */
export function along({ from, to, bend }) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const [x, y] = [(from.x + to.x) / 2 + bend * sin, (from.y + to.y) / 2 - bend * cos];
  const [back, drop] = [BEFORE_THE_MIDDLE * length, 4 * BEFORE_THE_MIDDLE ** 2 * bend];
  const offMiddle = { x: x - back * cos - drop * sin, y: y - back * sin + drop * cos };
  return [from, to, { x: x + bend * sin, y: y - bend * cos }, { x, y, cos, sin }, offMiddle];
}

export class Pane {
  /**
   * @param {Storyboard} story
   * @param {number} layout
   * @param {Map<number, number>[]} edgesAt for each vertex, its edges by their other end
   * @param {PlacedVertex[]} [movable] one for each vertex of the graph, to use instead of fixed vertices
   */
  constructor(story, layout, edgesAt, movable) {
    const [geometry, vertexIds] = story.layouts[layout];
    this.layout = layout;
    this.geometry = story.geometries[geometry];
    this.radius = this.geometry.radius;
    /** @type {PlacedVertex[]} */
    this.vertices = this.geometry.positions.map(([x, y], i) => movable?.[vertexIds[i]] ?? { id: vertexIds[i], x, y });
    this.vertexById = new Map(this.vertices.map((vertex) => [vertex.id, vertex]));
    this.links = this.linksBy(edgesAt);
    /** @type {Annotation[]} */
    this.annotations = [];
    /** Pixels for one unit, how many times closer that is than the pane as a whole, and the pixel of (0, 0). */
    this.scale = 1;
    this.zoom = 1;
    this.origin = { x: 0, y: 0 };
  }

  /** @param {Map<number, number>[]} edgesAt */
  linksBy(edgesAt) {
    /** Each runs from the lower index to the higher, as its edge does. @type {Map<number, Link>} */
    const links = new Map();
    for (const from of this.geometry.induced ? this.vertices : []) {
      for (const [other, edge] of edgesAt[from.id]) {
        const to = this.vertexById.get(other);
        if (to && from.id < other) links.set(edge, { from, to, edge, bend: 0 });
      }
    }
    for (const [i, j, bend] of this.geometry.bends) {
      const [a, b] = [this.vertices[i], this.vertices[j]];
      const edge = edgesAt[a.id].get(b.id) ?? -1;
      links.set(edge, a.id < b.id ? { from: a, to: b, edge, bend } : { from: b, to: a, edge, bend: -bend });
    }
    return [...links.values()];
  }

  /**
   * @param {Storyboard} story
   * @param {PaneIndex} index
   */
  mark(story, [, annotations]) {
    this.annotations = [...story.annotations[this.geometry.annotations], ...story.annotations[annotations]];
  }

  /** @param {number[]} vertices */
  placed(vertices) {
    return vertices.flatMap((v) => this.vertexById.get(v) ?? []);
  }

  /** @param {PlacedVertex} vertex */
  onScreen({ x, y }) {
    return { x: this.origin.x + x * this.scale, y: this.origin.y + y * this.scale };
  }

  /** The vertex at a pixel, or −1. @param {{x: number, y: number}} pixel */
  vertexAt(pixel) {
    let [found, nearest] = [-1, Math.max(EASY_TO_HIT, 1.25 * this.radius * this.scale)];
    for (const vertex of this.vertices) {
      const { x, y } = this.onScreen(vertex);
      const distance = Math.hypot(x - pixel.x, y - pixel.y);
      if (distance < nearest) [found, nearest] = [vertex.id, distance];
    }
    return found;
  }
}
