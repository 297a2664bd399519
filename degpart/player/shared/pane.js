// One pane of the picture: its vertices at their positions, the edges among them, and where it is on screen.

import { CONTROL, END, MIDDLE, OFF_MIDDLE, OFF_MIDDLE_AT, START } from "./constants.js";

/** @import {Anchor, Annotation, PaneData, Storyboard} from "./types.js" */

/**
 * An `id` is an index into the graph's vertices or edges. `bend` is how far the middle of an edge stands to
 * the left of the straight line.
 * @typedef {{id: number, x: number, y: number}} PlacedVertex
 * @typedef {{id: number, from: PlacedVertex, to: PlacedVertex, bend: number}} PlacedEdge
 */

const LEAST_HIT_RADIUS = 9; // pixels

/**
 * Return the anchors of an edge, in the order that picture/primitives.py defines.
 * @param {{from: PlacedVertex, to: PlacedVertex, bend: number}} edge
 */
export function anchorsOf({ from, to, bend }) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const [x, y] = [(from.x + to.x) / 2 + bend * sin, (from.y + to.y) / 2 - bend * cos];
  const back = (0.5 - OFF_MIDDLE_AT) * length;
  const drop = 4 * (0.5 - OFF_MIDDLE_AT) ** 2 * bend;
  /** @type {Anchor[]} */
  const anchors = [];
  anchors[START] = from;
  anchors[END] = to;
  anchors[CONTROL] = { x: x + bend * sin, y: y - bend * cos };
  anchors[MIDDLE] = { x, y, cos, sin };
  anchors[OFF_MIDDLE] = { x: x - back * cos - drop * sin, y: y - back * sin + drop * cos };
  return anchors;
}

export class Pane {
  /**
   * @param {Storyboard} story
   * @param {number} layout an index into the storyboard's layouts
   * @param {Map<number, number>[]} edgesAt for each vertex, a map from each neighbor to the index of their edge
   * @param {PlacedVertex[]} [movable] objects for all the graph's vertices, whose positions the caller sets
   */
  constructor(story, layout, edgesAt, movable) {
    const [geometry, ids] = story.layouts[layout];
    this.layout = layout;
    this.geometry = story.geometries[geometry];
    this.radius = this.geometry.radius;
    /** @type {PlacedVertex[]} */
    this.vertices = this.geometry.positions.map(([x, y], i) => movable?.[ids[i]] ?? { id: ids[i], x, y });
    this.vertexById = new Map(this.vertices.map((vertex) => [vertex.id, vertex]));
    this.edges = this.findEdges(edgesAt);
    /** @type {Annotation[]} */
    this.annotations = [];
    /** The number of pixels for one unit. */
    this.scale = 1;
    /** How many times larger the scale is than the one at which the whole pane fits. */
    this.zoom = 1;
    /** The pixel of the point (0, 0). */
    this.origin = { x: 0, y: 0 };
  }

  /**
   * Stand for a layout of another storyboard if that has the same vertices at the same positions, and return
   * whether it has.
   * @param {Storyboard} story
   * @param {number} layout
   */
  adopt(story, layout) {
    const [index, ids] = story.layouts[layout];
    const geometry = story.geometries[index];
    const own = [this.vertices.map(({ id }) => id), this.geometry.positions];
    if (String(own) !== String([ids, geometry.positions])) return false;
    this.layout = layout;
    this.geometry = geometry;
    return true;
  }

  /**
   * Return the edges to draw, each from its end with the lower id. An induced geometry lists only the bent ones.
   * @param {Map<number, number>[]} edgesAt
   */
  findEdges(edgesAt) {
    /** @type {Map<number, PlacedEdge>} */
    const edges = new Map();
    if (this.geometry.induced) {
      for (const from of this.vertices) {
        for (const [neighbor, id] of edgesAt[from.id]) {
          const to = this.vertexById.get(neighbor);
          if (to && from.id < to.id) edges.set(id, { id, from, to, bend: 0 });
        }
      }
    }
    for (const [i, j, bend] of this.geometry.bends) {
      const [a, b] = [this.vertices[i], this.vertices[j]];
      const id = edgesAt[a.id].get(b.id) ?? -1;
      edges.set(id, a.id < b.id ? { id, from: a, to: b, bend } : { id, from: b, to: a, bend: -bend });
    }
    return [...edges.values()];
  }

  /**
   * Take the annotations of a step, on top of the layout's own.
   * @param {Storyboard} story
   * @param {PaneData} data
   */
  annotate(story, [, annotations]) {
    this.annotations = [...story.annotations[this.geometry.annotations], ...story.annotations[annotations]];
  }

  /**
   * Return those of the vertices with these ids that the pane shows.
   * @param {number[]} ids
   */
  placed(ids) {
    return ids.flatMap((id) => this.vertexById.get(id) ?? []);
  }

  /** @param {PlacedVertex} vertex */
  pixelOf({ x, y }) {
    return { x: this.origin.x + x * this.scale, y: this.origin.y + y * this.scale };
  }

  /**
   * Return the id of the vertex at a pixel, or −1.
   * @param {{x: number, y: number}} pixel
   */
  vertexAt(pixel) {
    let found = -1;
    let nearest = Math.max(LEAST_HIT_RADIUS, 1.25 * this.radius * this.scale);
    for (const vertex of this.vertices) {
      const { x, y } = this.pixelOf(vertex);
      const distance = Math.hypot(x - pixel.x, y - pixel.y);
      if (distance < nearest) [found, nearest] = [vertex.id, distance];
    }
    return found;
  }
}
