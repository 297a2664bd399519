// The graph that is being drawn, with its history. Every change makes a new drawing, so undo only steps back.

/**
 * @typedef {{name: string, x: number, y: number}} Vertex
 * @typedef {string[]} Edge the names of its two ends
 * @typedef {{goal: string, route: string[][], taken: number}} Lead a list of switches that leads to a case of
 *   the proof, and how many of them have been made. A switch [a, b, c, d] turns ab and cd into ac and bd.
 */

/**
 * @typedef {object} Drawing
 * @property {Vertex[]} vertices
 * @property {Edge[]} edges
 * @property {string[]} addedVertices those of the vertices that “Make it regular” has added
 * @property {Edge[]} addedEdges
 * @property {number[] | null} p the bounds that edits keep, or null if they follow Δ
 * @property {object | null} bounds the vertices' own bounds, which only Python reads. Undo brings them back.
 * @property {number} version of the graph. It changes with every edit, except when a vertex is only moved.
 * @property {Lead | null} lead
 */

const MAX_HISTORY = 200;
const MAX_STORED_SIZE = 10_000; // vertices and edges, in all the drawings that the tab keeps for Undo
const SPACING = 95; // the least distance from a typed vertex to any other
const GOLDEN_ANGLE = 2.4;

/** @type {Drawing} */
export const BLANK = {
  vertices: [],
  edges: [],
  addedVertices: [],
  addedEdges: [],
  p: null,
  bounds: null,
  version: 0,
  lead: null,
};

/**
 * Return a key that is the same for both directions of an edge.
 * @param {Edge} ends
 */
export function keyOf(ends) {
  return JSON.stringify(ends.toSorted());
}

/**
 * Return whether two drawings have the same vertices, in the same order and places, and the same edges.
 * @param {Drawing} one
 * @param {Drawing} other
 */
export function areAlike(one, other) {
  const asText = (/** @type {Drawing} */ { vertices, edges }) =>
    JSON.stringify([vertices.map(({ name, x, y }) => [name, x, y]), edges.map(keyOf).sort()]);
  return asText(one) === asText(other);
}

/**
 * Round a vertex's position, as Python does. A vertex that needs no rounding stays the same object.
 * @param {Vertex} vertex
 */
function rounded(vertex) {
  const [x, y] = [Math.round(vertex.x), Math.round(vertex.y)];
  return x === vertex.x && y === vertex.y ? vertex : { name: vertex.name, x, y };
}

/** @param {number[]} values */
function mean(values) {
  return values.reduce((sum, value) => sum + value / values.length, 0);
}

/**
 * @param {Edge} edge
 * @param {Edge} other
 */
function isSameEdge(edge, [u, v]) {
  return edge.includes(u) && edge.includes(v);
}

export class Sketch {
  /** @param {Drawing[]} drawings the history, which ends in the current drawing */
  constructor(drawings) {
    this.history = drawings.map((drawing, version) => ({ ...BLANK, ...drawing, version }));
    /** The index of the current drawing in the history. Redo leads to those after it. */
    this.index = drawings.length - 1;
    this.lastVersion = drawings.length - 1;
  }

  get current() {
    return this.history[this.index];
  }

  /** The current drawing and those just before it, as many as the tab can afford to store. */
  get recent() {
    let first = this.index;
    let room = MAX_STORED_SIZE;
    while (first > 0 && room > 0) {
      const { vertices, edges } = this.history[--first];
      room -= vertices.length + edges.length;
    }
    return this.history.slice(first, this.index + 1);
  }

  /**
   * Make a change that can be undone. One that gives `edges` makes a new version, and ends any lead.
   * @param {Partial<Drawing>} change
   */
  change(change) {
    const next = { ...this.current, ...change };
    if (change.vertices) next.vertices = change.vertices.map(rounded);
    if (change.edges) [next.version, next.lead] = [++this.lastVersion, change.lead ?? null];
    this.history = [...this.history.slice(0, this.index + 1), next].slice(-MAX_HISTORY);
    this.index = this.history.length - 1;
  }

  /**
   * Change the lead, p or the bounds of the current drawing. That is no step to undo.
   * @param {Partial<Drawing>} change
   */
  amend(change) {
    this.history[this.index] = { ...this.current, ...change };
  }

  undo() {
    this.index = Math.max(0, this.index - 1);
  }

  redo() {
    this.index = Math.min(this.index + 1, this.history.length - 1);
  }

  /** @param {string} name */
  hasVertex(name) {
    return this.current.vertices.some((vertex) => vertex.name === name);
  }

  /** @param {Edge} ends */
  hasEdge(ends) {
    return this.current.edges.some((edge) => isSameEdge(edge, ends));
  }

  /**
   * Return new vertices with these names, on a spiral around the middle and clear of all other vertices.
   * @param {string[]} names
   */
  placeNewVertices(names) {
    const old = this.current.vertices;
    const [middleX, middleY] = [mean(old.map(({ x }) => x)), mean(old.map(({ y }) => y))];
    /** @type {Vertex[]} */
    const placed = [];
    for (let turn = 0; placed.length < names.length; turn++) {
      const radius = SPACING * Math.sqrt(turn);
      const angle = GOLDEN_ANGLE * turn;
      const [x, y] = [middleX + 1.5 * radius * Math.cos(angle), middleY + radius * Math.sin(angle)];
      const isFree = [...old, ...placed].every((other) => Math.hypot(other.x - x, other.y - y) > SPACING);
      if (isFree) placed.push({ name: names[placed.length], x, y });
    }
    return placed;
  }

  /** Return the least positive number that is not yet a name. */
  unusedName() {
    const taken = new Set(this.current.vertices.map(({ name }) => name));
    let number = 1;
    while (taken.has(String(number))) number++;
    return String(number);
  }

  /**
   * Add vertices, and the edge between two names if both are given, as one change.
   * @param {Vertex[]} vertices
   * @param {string} [u]
   * @param {string} [v]
   */
  add(vertices, u, v) {
    const isNewEdge = u !== undefined && v !== undefined && !this.hasEdge([u, v]);
    const edges = isNewEdge ? [...this.current.edges, [u, v]] : this.current.edges;
    if (isNewEdge || vertices.length)
      this.change({ vertices: [...this.current.vertices, ...vertices], edges });
  }

  /**
   * Remove an edge, given its two names, or a vertex and its edges, given one.
   * @param {string[]} names
   */
  remove(names) {
    const [name] = names;
    if (names.length === 2) return this.change(this.without((edge) => isSameEdge(edge, names)));
    this.change({
      vertices: this.current.vertices.filter((vertex) => vertex.name !== name),
      addedVertices: this.current.addedVertices.filter((other) => other !== name),
      ...this.without((edge) => edge.includes(name)),
    });
  }

  /**
   * Turn the edges ab and cd into ac and bd.
   * @param {string[]} ends
   * @param {Lead | null} lead the lead that this switch is part of
   */
  switchEdges([a, b, c, d], lead = null) {
    const { edges, addedEdges } = this.without(
      (edge) => isSameEdge(edge, [a, b]) || isSameEdge(edge, [c, d]),
    );
    this.change({ edges: [...edges, [a, c], [b, d]], addedEdges, lead });
  }

  /** Make the next switch of the lead. */
  followLead() {
    const { lead } = this.current;
    if (lead) this.switchEdges(lead.route[lead.taken], { ...lead, taken: lead.taken + 1 });
  }

  /** @param {Vertex} moved */
  move(moved) {
    this.change({
      vertices: this.current.vertices.map((vertex) => (vertex.name === moved.name ? moved : vertex)),
    });
  }

  /** Return the maximum degree Δ, and for each vertex of lower degree how many edges it lacks. */
  degreeGaps() {
    const degrees = new Map(this.current.vertices.map(({ name }) => [name, 0]));
    for (const name of this.current.edges.flat()) degrees.set(name, (degrees.get(name) ?? 0) + 1);
    const delta = Math.max(0, ...degrees.values());
    const short = [...degrees].filter(([, degree]) => degree < delta);
    return { delta, gaps: new Map(short.map(([name, degree]) => [name, delta - degree])) };
  }

  /**
   * Return the current edges and added edges, less those that meet a condition.
   * @param {(edge: Edge) => boolean} isRemoved
   */
  without(isRemoved) {
    const keep = (/** @type {Edge[]} */ edges) => edges.filter((edge) => !isRemoved(edge));
    return { edges: keep(this.current.edges), addedEdges: keep(this.current.addedEdges) };
  }
}
