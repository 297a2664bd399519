// A cursor over the steps. Going back undoes the very changes that going forward made.

/** @import {Point, Storyboard} from "./types.js" */

export class Timeline {
  /** @param {Storyboard} story */
  constructor(story) {
    this.story = story;
    this.index = -1;
    this.vertexLooks = new Uint32Array(story.network.nodes.length);
    this.edgeLooks = new Uint32Array(story.network.edges.length);
    /** @type {[Point[], Point[]][]} */
    this.undo = [];
  }

  get step() {
    return this.story.steps[this.index];
  }

  /** @param {number} vertex */
  lookOf(vertex) {
    return this.story.vertexLooks[this.vertexLooks[vertex]];
  }

  /** @param {number} index */
  seek(index) {
    while (this.index < index) {
      const { vertices, edges } = this.story.steps[++this.index].frame;
      this.undo[this.index] = [swapIn(vertices, this.vertexLooks), swapIn(edges, this.edgeLooks)];
    }
    while (this.index > index) {
      const [vertices, edges] = this.undo[this.index--];
      swapIn(vertices, this.vertexLooks);
      swapIn(edges, this.edgeLooks);
    }
  }
}

/**
 * Apply the changes, and return those that undo them.
 * @param {Point[]} changes
 * @param {Uint32Array} looks
 * @returns {Point[]}
 */
function swapIn(changes, looks) {
  return changes.map(([item, look]) => {
    const before = looks[item];
    looks[item] = look;
    return [item, before];
  });
}
