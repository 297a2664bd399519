// Paints one pane of the picture on the canvas, from back to front.

import { LABELS, LINES, RINGS, TINTS } from "./constants.js";
import { ShapePainter } from "./shapes.js";
import { anchorsOf } from "./pane.js";

/** @import {Anchor, Palette, Storyboard} from "./types.js" */
/** @import {Bitmap} from "./bitmap.js" */
/** @import {Pane, PlacedEdge, PlacedVertex} from "./pane.js" */
/** @import {Timeline} from "./timeline.js" */

export class Painter {
  /**
   * @param {CanvasRenderingContext2D} ctx transformed to the pane's own units
   * @param {Storyboard} story
   * @param {Palette} palette
   * @param {Pane} pane
   */
  constructor(ctx, story, palette, pane) {
    this.ctx = ctx;
    this.story = story;
    this.palette = palette;
    this.pane = pane;
    this.shapes = new ShapePainter(ctx, story, palette, pane);
  }

  /**
   * @param {Timeline} timeline
   * @param {Set<number>} picked the vertices that are chosen as an answer
   * @param {number} pointed the vertex that the viewer points at, or −1
   * @param {Bitmap} [bitmap] the cache for a pane that is too large to paint afresh at each step
   */
  paint(timeline, picked, pointed, bitmap) {
    const { pane, story, palette } = this;
    this.paintAnnotations(TINTS);
    this.paintAnnotations(LINES);
    if (bitmap) {
      bitmap.copyTo(this.ctx, pane, timeline, palette, (ctx, edges, vertices) =>
        new Painter(ctx, story, palette, pane).paintGraph(timeline, edges, vertices),
      );
    } else this.paintGraph(timeline, pane.edges, pane.vertices);
    this.paintHighlights(timeline, picked, pointed);
    this.paintAnnotations(RINGS);
    this.paintAnnotations(LABELS);
  }

  /**
   * @param {Timeline} timeline
   * @param {PlacedEdge[]} edges
   * @param {PlacedVertex[]} vertices
   */
  paintGraph({ edgeStyles, vertexStyles, edgeReads, showsReads }, edges, vertices) {
    const { story } = this;
    const paintReads = (/** @type {"band" | "number"} */ which) => {
      const styles = story.edgeReads.map((reads) => ({ shapes: reads[which], rank: 0 }));
      this.paintByStyle(edges, (edge) => styles[edgeReads[edge.id]], anchorsOf);
    };
    if (showsReads) paintReads("band");
    this.paintByStyle(edges, (edge) => story.edgeStyles[edgeStyles[edge.id]], anchorsOf);
    if (showsReads) paintReads("number");
    this.paintByStyle(
      vertices,
      (vertex) => story.vertexStyles[vertexStyles[vertex.id]],
      (vertex) => [vertex],
    );
  }

  /**
   * @param {Timeline} timeline
   * @param {Set<number>} picked
   * @param {number} pointed
   */
  paintHighlights(timeline, picked, pointed) {
    const { pane, story } = this;
    const placesOf = (/** @type {number[]} */ ids) => pane.placed(ids).map((vertex) => [vertex]);
    const edges = pane.edges.filter(({ from, to }) => from.id === pointed || to.id === pointed);
    this.shapes.paint(story.highlights.edge, edges.map(anchorsOf));
    this.paintGraph(timeline, [], [...new Set(edges.flatMap(({ from, to }) => [from, to]))]); // their ends on top
    this.shapes.paint(story.highlights.picked, placesOf([...picked]));
    this.paintGraph(timeline, [], pane.placed([...picked].filter((v) => timeline.styleOf(v).room))); // dots on top
    this.shapes.paint(story.highlights.pointed, placesOf([pointed]));
  }

  /** @param {number} level */
  paintAnnotations(level) {
    const { pane } = this;
    for (const [shapes, anchors, ownLevel, leastZoom] of pane.annotations) {
      if (ownLevel !== level || pane.zoom < leastZoom) continue;
      const place = anchors.map((at) => (Array.isArray(at) ? { x: at[0], y: at[1] } : pane.vertices[at]));
      this.shapes.paint(shapes, [place]);
    }
  }

  /**
   * Paint all items of one style together, and the styles from the lowest rank to the highest.
   * @template T
   * @param {T[]} items
   * @param {(item: T) => {shapes: number, rank: number}} styleOf
   * @param {(item: T) => Anchor[]} anchorsFor
   */
  paintByStyle(items, styleOf, anchorsFor) {
    /** @type {Map<number, {rank: number, places: Anchor[][]}>} */
    const groups = new Map();
    for (const item of items) {
      const { shapes, rank } = styleOf(item);
      if (!groups.has(shapes)) groups.set(shapes, { rank, places: [] });
      groups.get(shapes)?.places.push(anchorsFor(item));
    }
    for (const [shapes, { places }] of [...groups].sort(([i, a], [j, b]) => a.rank - b.rank || i - j))
      this.shapes.paint(shapes, places);
  }
}
