// Paints a pane on the canvas, from the lowest level to the highest.

import { along } from "./pane.js";
import { LABELS, LINES, RINGS, ShapePainter, TINTS } from "./shapes.js";

/** @import {Anchor, Palette, Storyboard} from "./types.js" */
/** @import {Bitmap} from "./bitmap.js" */
/** @import {Link, Pane, PlacedVertex} from "./pane.js" */
/** @import {Timeline} from "./timeline.js" */

export class Painter {
  /**
   * @param {CanvasRenderingContext2D} ctx set up for the pane's own units
   * @param {Storyboard} story
   * @param {Palette} palette
   * @param {Pane} pane
   */
  constructor(ctx, story, palette, pane) {
    this.ctx = ctx;
    this.story = story;
    this.palette = palette;
    this.pane = pane;
    this.shapePainter = new ShapePainter(ctx, story, palette, pane);
  }

  /**
   * @param {Timeline} timeline
   * @param {Set<number>} picked
   * @param {number} pointed
   * @param {Bitmap} [bitmap] for a pane too large to paint afresh at each step
   */
  paint(timeline, picked, pointed, bitmap) {
    const { pane, story, palette } = this;
    const placed = (/** @type {number[]} */ vertices) => pane.placed(vertices).map((vertex) => [vertex]);
    this.annotations(TINTS);
    this.annotations(LINES);
    if (bitmap) {
      bitmap.copyTo(this.ctx, pane, timeline, palette, (ctx, links, vertices) =>
        new Painter(ctx, story, palette, pane).graph(timeline, links, vertices),
      );
    } else this.graph(timeline, pane.links, pane.vertices);
    const lit = pane.links.filter(({ from, to }) => from.id === pointed || to.id === pointed);
    this.shapePainter.paint(story.highlights.lit, lit.map(along));
    this.graph(timeline, [], [...new Set(lit.flatMap(({ from, to }) => [from, to]))]);
    this.shapePainter.paint(story.highlights.picked, placed([...picked]));
    this.shapePainter.paint(story.highlights.pointed, placed([pointed]));
    this.annotations(RINGS);
    this.annotations(LABELS);
  }

  /**
   * @param {Timeline} timeline
   * @param {Link[]} links
   * @param {PlacedVertex[]} vertices
   */
  graph({ edgeStyles, vertexStyles, edgeReads, showsReads }, links, vertices) {
    const { story } = this;
    const paintReads = (/** @type {"band" | "number"} */ layer) => {
      const styles = story.edgeReads.map((shapes) => ({ shapes: shapes[layer], rank: 0 }));
      this.paintByStyle(styles, links, (link) => [edgeReads[link.edge], along(link)]);
    };
    if (showsReads) paintReads("band");
    this.paintByStyle(story.edgeStyles, links, (link) => [edgeStyles[link.edge], along(link)]);
    if (showsReads) paintReads("number");
    this.paintByStyle(story.vertexStyles, vertices, (vertex) => [vertexStyles[vertex.id], [vertex]]);
  }

  /** @param {number} level */
  annotations(level) {
    const { pane } = this;
    for (const [shapes, anchors, own, zoom] of pane.annotations) {
      if (own !== level || zoom > pane.zoom) continue;
      this.shapePainter.paint(shapes, [
        anchors.map((at) => (Array.isArray(at) ? { x: at[0], y: at[1] } : pane.vertices[at])),
      ]);
    }
  }

  /**
   * All that style alike are stamped together, from the lowest rank to the highest.
   * @template T
   * @param {{shapes: number, rank: number}[]} styles
   * @param {T[]} items
   * @param {(item: T) => [number, Anchor[]]} describe
   */
  paintByStyle(styles, items, describe) {
    /** @type {Map<number, {rank: number, places: Anchor[][]}>} */
    const groups = new Map();
    for (const item of items) {
      const [style, anchors] = describe(item);
      const { shapes, rank } = styles[style];
      if (!groups.get(shapes)?.places.push(anchors)) groups.set(shapes, { rank, places: [anchors] });
    }
    for (const [shapes, { places }] of [...groups].sort(([i, a], [j, b]) => a.rank - b.rank || i - j))
      this.shapePainter.paint(shapes, places);
  }
}
