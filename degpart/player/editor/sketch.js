// The graph being drawn, with its history. Every change makes a new drawing, so undo only steps back.

/**
 * @typedef {{name: string, x: number, y: number}} Dot
 * @typedef {[string, string][]} Links
 * @typedef {{dots: Dot[], links: Links, addedDots: string[], addedLinks: Links, origin: string}} Drawing
 */

const LONGEST_HISTORY = 200;

/**
 * What “Make it regular” has added is listed twice: with the rest, and by itself. The origin is the digest of
 * the graph that is being edited.
 * @type {Drawing}
 */
export const BLANK = { dots: [], links: [], addedDots: [], addedLinks: [], origin: "" };

/** Its vertices and edges, in one order. @param {Drawing} drawing */
function contents({ dots, links }) {
  const items = [...dots.map(({ name }) => [name]), ...links.map((link) => link.toSorted())];
  return String(items.map((item) => JSON.stringify(item)).sort());
}

/**
 * A drawing that was opened in the Walkthrough has become the current graph, and goes on as an edit of that.
 * @param {Drawing} drawing
 * @param {Drawing | null} current
 */
export function resumed(drawing, current) {
  return current && contents(drawing) === contents(current) ? { ...drawing, origin: current.origin } : drawing;
}

export class Sketch {
  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.history = [{ ...BLANK, ...drawing }];
    this.at = 0;
  }

  get now() {
    return this.history[this.at];
  }

  /** @param {Partial<Drawing>} change */
  change(change) {
    this.history = [...this.history.slice(0, this.at + 1), { ...this.now, ...change }].slice(
      -LONGEST_HISTORY,
    );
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
    /** @type {Drawing["links"]} */
    const links = u && v && u !== v ? [...this.linksWithout(u, v), [u, v]] : this.now.links;
    this.change({ dots: [...this.now.dots, ...dots], links });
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

  /** @param {Dot} moved */
  move(moved) {
    this.change({ dots: this.now.dots.map((dot) => (dot.name === moved.name ? moved : dot)) });
  }

  degrees() {
    const degrees = new Map(this.now.dots.map(({ name }) => [name, 0]));
    for (const name of this.now.links.flat()) degrees.set(name, (degrees.get(name) ?? 0) + 1);
    return degrees;
  }
}
