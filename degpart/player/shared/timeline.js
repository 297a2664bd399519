// A cursor over a storyboard's steps, with the current style of every vertex and edge.
// A step lists only the styles that it changes, so going back undoes what going forward did.

/** @import {Step, Storyboard, StyleChanges} from "./types.js" */

/** @typedef {{vertices: StyleChanges, edges: StyleChanges, edgeReads: StyleChanges}} Changes */

export class Timeline {
  /** @param {Storyboard} story */
  constructor(story) {
    this.story = story;
    /** The index of the current step, or −1 before the first. */
    this.index = -1;
    // For each vertex or edge, an index into the storyboard's table of the same name.
    this.vertexStyles = new Uint32Array(story.network.nodes.length);
    this.edgeStyles = new Uint32Array(story.network.edges.length);
    this.edgeReads = new Uint32Array(story.network.edges.length);
    /** Whether the Cost switch is on. */
    this.showsReads = false;
    /** For each vertex, a map from each neighbor to the index of their edge. @type {Map<number, number>[]} */
    this.edgesAt = story.network.nodes.map(() => new Map());
    story.network.edges.forEach(({ from, to }, edge) => {
      this.edgesAt[from].set(to, edge);
      this.edgesAt[to].set(from, edge);
    });
    /** For each step so far, the changes that undo it. @type {Changes[]} */
    this.undo = [];
    /** A step that is laid over the current one, such as a question. @type {{step: Step, undo: Changes} | undefined} */
    this.overlay = undefined;
  }

  /** The step that is on screen. */
  get step() {
    return this.overlay?.step ?? this.story.steps[this.index];
  }

  /**
   * Change to another storyboard of the same graph, before its first step.
   * @param {Storyboard} story
   */
  load(story) {
    this.seek(-1);
    this.story = story;
  }

  /** @param {number} vertex */
  styleOf(vertex) {
    return this.story.vertexStyles[this.vertexStyles[vertex]];
  }

  /**
   * Go to the step with this index, and remove any overlay.
   * @param {number} index
   */
  seek(index) {
    if (this.overlay) this.apply(this.overlay.undo);
    this.overlay = undefined;
    while (this.index < index) {
      this.index++;
      this.undo[this.index] = this.apply(changesOf(this.step));
    }
    while (this.index > index) this.apply(this.undo[this.index--]);
  }

  /**
   * Show a step on top of the current one, until the next `seek`.
   * @param {Step} step
   */
  showOverlay(step) {
    this.overlay = { step, undo: this.apply(changesOf(step)) };
  }

  /**
   * Apply changes, and return those that undo them.
   * @param {Changes} changes
   * @returns {Changes}
   */
  apply({ vertices, edges, edgeReads }) {
    return {
      vertices: swapIn(vertices, this.vertexStyles),
      edges: swapIn(edges, this.edgeStyles),
      edgeReads: swapIn(edgeReads, this.edgeReads),
    };
  }
}

/**
 * @param {Step} step
 * @returns {Changes}
 */
function changesOf({ frame, cost }) {
  return { vertices: frame.vertices, edges: frame.edges, edgeReads: cost?.edgeReads ?? [] };
}

/**
 * Write the new styles into the array, and return the old ones.
 * @param {StyleChanges} changes
 * @param {Uint32Array} styles
 * @returns {StyleChanges}
 */
function swapIn(changes, styles) {
  return changes.map(([item, style]) => {
    const before = styles[item];
    styles[item] = style;
    return [item, before];
  });
}
