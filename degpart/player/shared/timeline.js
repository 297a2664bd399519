// A cursor over the steps. Going back undoes the very changes that going forward made.

/** @import {Point, Step, Storyboard} from "./types.js" */

/** @typedef {[vertices: Point[], edges: Point[], edgeReads: Point[]]} Changes */

export class Timeline {
  /** @param {Storyboard} story */
  constructor(story) {
    this.story = story;
    this.index = -1;
    this.vertexStyles = new Uint32Array(story.network.nodes.length);
    this.edgeStyles = new Uint32Array(story.network.edges.length);
    this.edgeReads = new Uint32Array(story.network.edges.length);
    this.showsReads = false;
    /** For each vertex, its edges by their other end. @type {Map<number, number>[]} */
    this.edgesAt = story.network.nodes.map(() => new Map());
    story.network.edges.forEach(({ from, to }, edge) => {
      this.edgesAt[from].set(to, edge);
      this.edgesAt[to].set(from, edge);
    });
    /** @type {Changes[]} */
    this.undo = [];
    /** A picture laid over the current step, with what undoes it. @type {{step: Step, undo: Changes} | undefined} */
    this.overlay = undefined;
  }

  get step() {
    return this.overlay?.step ?? this.story.steps[this.index];
  }

  /** @param {Storyboard} story another one for the same graph */
  load(story) {
    this.seek(-1);
    this.story = story;
  }

  /** @param {number} vertex */
  styleOf(vertex) {
    return this.story.vertexStyles[this.vertexStyles[vertex]];
  }

  /** @param {number} index */
  seek(index) {
    if (this.overlay) this.revert(this.overlay.undo);
    this.overlay = undefined;
    while (this.index < index) {
      this.index++;
      this.undo[this.index] = this.apply(this.step);
    }
    while (this.index > index) this.revert(this.undo[this.index--]);
  }

  /** @param {Step} step */
  showOverlay(step) {
    this.overlay = { step, undo: this.apply(step) };
  }

  /**
   * @param {Step} step
   * @returns {Changes}
   */
  apply({ frame, cost }) {
    return [
      swapIn(frame.vertices, this.vertexStyles),
      swapIn(frame.edges, this.edgeStyles),
      swapIn(cost?.edgeReads ?? [], this.edgeReads),
    ];
  }

  /** @param {Changes} undo */
  revert([vertices, edges, edgeReads]) {
    swapIn(vertices, this.vertexStyles);
    swapIn(edges, this.edgeStyles);
    swapIn(edgeReads, this.edgeReads);
  }
}

/**
 * Apply the changes, and return those that undo them.
 * @param {Point[]} changes
 * @param {Uint32Array} styles
 * @returns {Point[]}
 */
function swapIn(changes, styles) {
  return changes.map(([item, style]) => {
    const before = styles[item];
    styles[item] = style;
    return [item, before];
  });
}
