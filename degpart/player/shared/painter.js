// Paints a pane on the canvas, from the lowest level to the highest.

import { along } from "./pane.js";
import { LABELS, LINES, RINGS, Stamper, TINTS } from "./shapes.js";

/** @import {Anchor, Palette, Storyboard} from "./types.js" */
/** @import {Bitmap} from "./bitmap.js" */
/** @import {Link, Pane, Seat} from "./pane.js" */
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
    this.stamper = new Stamper(ctx, story, palette, pane);
  }

  /**
   * @param {Timeline} timeline
   * @param {Set<number>} picked
   * @param {number} pointed
   * @param {Bitmap} [bitmap] for a pane too large to paint afresh at each step
   */
  paint(timeline, picked, pointed, bitmap) {
    const { pane, story, palette } = this;
    const seatsOf = (/** @type {number[]} */ vertices) => pane.seatsOf(vertices).map((seat) => [seat]);
    this.pins(TINTS);
    this.pins(LINES);
    if (bitmap) {
      bitmap.copyTo(this.ctx, pane, timeline, palette, (ctx, links, seats) =>
        new Painter(ctx, story, palette, pane).graph(timeline, links, seats),
      );
    } else this.graph(timeline, pane.links, pane.seats);
    const lit = pane.links.filter(({ from, to }) => from.id === pointed || to.id === pointed);
    this.stamper.stamp(story.pointer.lit, lit.map(along));
    this.graph(timeline, [], [...new Set(lit.flatMap(({ from, to }) => [from, to]))]);
    this.stamper.stamp(story.pointer.picked, seatsOf([...picked]));
    this.stamper.stamp(story.pointer.pointed, seatsOf([pointed]));
    this.pins(RINGS);
    this.pins(LABELS);
  }

  /**
   * @param {Timeline} timeline
   * @param {Link[]} links
   * @param {Seat[]} seats
   */
  graph({ edgeLooks, vertexLooks, wear, showsWear }, links, seats) {
    const { story } = this;
    const paintWear = (/** @type {"band" | "number"} */ layer) => {
      const looks = story.wear.map((stamps) => ({ stamp: stamps[layer], rank: 0 }));
      this.byLook(looks, links, (link) => [wear[link.edge], along(link)]);
    };
    if (showsWear) paintWear("band");
    this.byLook(story.edgeLooks, links, (link) => [edgeLooks[link.edge], along(link)]);
    if (showsWear) paintWear("number");
    this.byLook(story.vertexLooks, seats, (seat) => [vertexLooks[seat.id], [seat]]);
  }

  /** @param {number} level */
  pins(level) {
    const { pane } = this;
    for (const [stamp, anchors, own, zoom] of pane.pins) {
      if (own !== level || zoom > pane.zoom) continue;
      this.stamper.stamp(stamp, [
        anchors.map((at) => (Array.isArray(at) ? { x: at[0], y: at[1] } : pane.seats[at])),
      ]);
    }
  }

  /**
   * All that look alike are stamped together, from the lowest rank to the highest.
   * @template T
   * @param {{stamp: number, rank: number}[]} looks
   * @param {T[]} items
   * @param {(item: T) => [number, Anchor[]]} describe
   */
  byLook(looks, items, describe) {
    /** @type {Map<number, {rank: number, places: Anchor[][]}>} */
    const groups = new Map();
    for (const item of items) {
      const [look, anchors] = describe(item);
      const { stamp, rank } = looks[look];
      if (!groups.get(stamp)?.places.push(anchors)) groups.set(stamp, { rank, places: [anchors] });
    }
    for (const [stamp, { places }] of [...groups].sort(([i, a], [j, b]) => a.rank - b.rank || i - j))
      this.stamper.stamp(stamp, places);
  }
}
