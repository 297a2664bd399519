// The graph being drawn, with its history. Every change makes a new drawing, so undo only steps back.

/**
 * @typedef {{name: string, x: number, y: number}} Dot
 * @typedef {string[][]} Links
 * @typedef {{goal: string, route: string[][], taken: number}} Lead switches, and how many have been made
 * @typedef {{dots: Dot[], links: Links, addedDots: string[], addedLinks: Links, p: number[] | null,
 *   edition: number, lead: Lead | null}} Drawing
 */

const LONGEST_HISTORY = 200;
const MOST_STORED = 10_000; // vertices and edges, in all the drawings that the tab keeps for Undo
const ELBOW_ROOM = 95; // between two vertices

/**
 * What “Make it regular” has added is listed twice: with the rest, and by itself. p is that of the graph
 * which the drawing began as. The edition changes with the graph, but not when a vertex is moved.
 * @type {Drawing}
 */
export const BLANK = {
  dots: [],
  links: [],
  addedDots: [],
  addedLinks: [],
  p: null,
  edition: 0,
  lead: null,
};

/** The same for an edge from either end. @param {string[]} ends */
export function keyOf(ends) {
  return JSON.stringify(ends.toSorted());
}

/**
 * Whether two drawings have the same vertices, in the same order and places, and the same edges.
 * @param {Drawing[]} both
 */
export function areAlike(...both) {
  const [one, other] = both.map(({ dots, links }) =>
    JSON.stringify([dots.map(({ name, x, y }) => [name, x, y]), links.map(keyOf).sort()]),
  );
  return one === other;
}

/** As Python keeps a position. A dot that is whole already stays the same object. @param {Dot} dot */
function inWholeUnits(dot) {
  const [x, y] = [Math.round(dot.x), Math.round(dot.y)];
  return x === dot.x && y === dot.y ? dot : { name: dot.name, x, y };
}

/** @param {number[]} values */
function mean(values) {
  return values.reduce((sum, value) => sum + value / values.length, 0);
}

export class Sketch {
  /** @param {Drawing[]} drawings the history, which ends in the present one */
  constructor(drawings) {
    this.history = drawings.map((drawing, edition) => ({ ...BLANK, ...drawing, edition }));
    this.at = this.editions = drawings.length - 1;
  }

  /** The present drawing and those just before it, as far as the tab can afford to keep them. */
  get recent() {
    let [first, room] = [this.at, MOST_STORED];
    while (first > 0 && room > 0) {
      const { dots, links } = this.history[--first];
      room -= dots.length + links.length;
    }
    return this.history.slice(first, this.at + 1);
  }

  get now() {
    return this.history[this.at];
  }

  /** @param {Partial<Drawing>} change without links, it only moves vertices */
  change(change) {
    const next = { ...this.now, ...(change.links && { lead: null }), ...change };
    if (change.dots) next.dots = change.dots.map(inWholeUnits);
    if (change.links) next.edition = ++this.editions;
    this.history = [...this.history.slice(0, this.at + 1), next].slice(-LONGEST_HISTORY);
    this.at = this.history.length - 1;
  }

  /** @param {number} steps back if negative */
  travel(steps) {
    this.at = Math.max(0, Math.min(this.at + steps, this.history.length - 1));
  }

  /** @param {string} name */
  has(name) {
    return this.now.dots.some((dot) => dot.name === name);
  }

  /** @param {string[]} ends */
  joins([u, v]) {
    return this.now.links.some((link) => link.includes(u) && link.includes(v));
  }

  /** For typed vertices, places on the spiral of a sunflower, clear of all others. @param {string[]} names */
  freeDots(names) {
    const dots = [...this.now.dots];
    const [x0, y0] = [mean(dots.map(({ x }) => x)), mean(dots.map(({ y }) => y))];
    for (let seed = 0; dots.length < this.now.dots.length + names.length; seed++) {
      const [radius, angle] = [ELBOW_ROOM * Math.sqrt(seed), 2.4 * seed];
      const [x, y] = [x0 + 1.5 * radius * Math.cos(angle), y0 + radius * Math.sin(angle)];
      const isFree = dots.every((dot) => Math.hypot(dot.x - x, dot.y - y) > ELBOW_ROOM);
      if (isFree) dots.push({ name: names[dots.length - this.now.dots.length], x, y });
    }
    return dots.slice(this.now.dots.length);
  }

  freshName() {
    const taken = new Set(this.now.dots.map(({ name }) => name));
    let number = taken.has("0") ? 0 : 1;
    while (taken.has(String(number))) number++;
    return String(number);
  }

  /**
   * @param {string} u
   * @param {string} v
   */
  linksWithout(u, v, links = this.now.links) {
    return links.filter((link) => !(link.includes(u) && link.includes(v)));
  }

  /**
   * Add the dots, and the edge between two names if both are given, as one change.
   * @param {Dot[]} dots
   * @param {string} [u]
   * @param {string} [v]
   */
  add(dots, u, v) {
    const isNew = u !== undefined && v !== undefined && !this.joins([u, v]);
    const links = isNew ? [...this.now.links, [u, v]] : this.now.links;
    if (isNew || dots.length) this.change({ dots: [...this.now.dots, ...dots], links });
  }

  /**
   * Remove an edge, or with one name a vertex and its edges.
   * @param {string} u
   * @param {string} [v]
   */
  remove(u, v) {
    const dots = v ? this.now.dots : this.now.dots.filter(({ name }) => name !== u);
    const [links, addedLinks] = [this.now.links, this.now.addedLinks].map((some) =>
      this.linksWithout(u, v || u, some),
    );
    this.change({ dots, links, addedDots: this.now.addedDots.filter((name) => v || name !== u), addedLinks });
  }

  /**
   * ab and cd become ac and bd.
   * @param {string[]} ends
   * @param {Lead | null} lead
   */
  switchEdges([a, b, c, d], lead = null) {
    const [links, addedLinks] = [this.now.links, this.now.addedLinks].map((some) =>
      this.linksWithout(a, b, this.linksWithout(c, d, some)),
    );
    this.change({ links: [...links, [a, c], [b, d]], addedLinks, lead });
  }

  /** Change the lead or p, which is no step to undo. @param {Partial<Drawing>} change */
  amend(change) {
    this.history[this.at] = { ...this.now, ...change };
  }

  follow() {
    const { lead } = this.now;
    if (lead) this.switchEdges(lead.route[lead.taken], { ...lead, taken: lead.taken + 1 });
  }

  /** @param {Dot} moved */
  move(moved) {
    this.change({ dots: this.now.dots.map((dot) => (dot.name === moved.name ? moved : dot)) });
  }

  /** Δ, and by how much each vertex is short of it, if it is. */
  shortfall() {
    const degrees = new Map(this.now.dots.map(({ name }) => [name, 0]));
    for (const name of this.now.links.flat()) degrees.set(name, (degrees.get(name) ?? 0) + 1);
    const delta = Math.max(0, ...degrees.values());
    const short = [...degrees].filter(([, degree]) => degree < delta);
    return { delta, short: new Map(short.map(([name, degree]) => [name, delta - degree])) };
  }
}
