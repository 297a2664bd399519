// Paints a pane on the canvas. It knows the three primitives of picture/primitives.py, and no mark.

/** @import {Anchor, Disc, Length, Palette, Path, Spot, Storyboard, Text} from "./types.js" */
/** @import {Bitmap} from "./bitmap.js" */
/** @import {Link, Pane, Seat} from "./pane.js" */
/** @import {Timeline} from "./timeline.js" */

const FONT = '"Source Sans", "Source Sans Pro", "Helvetica Neue", Arial, "DejaVu Sans Condensed", sans-serif';
const HELD_CLOSE = matchMedia("(min-resolution: 2dppx), (width < 560px)");
const NAME = "\x01";
const [TINTS, LINES, RINGS, LABELS] = [0, 1, 2, 3];
const [FINEST_DASHES, FINEST_ROUND_END] = [3, 2.5]; // pixels; finer ones cost time and cannot be seen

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
    ctx.lineJoin = "round";
    ctx.textBaseline = "alphabetic";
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
    this.stamp(story.pointer.lit, lit.map(pane.along));
    this.graph(timeline, [], [...new Set(lit.flatMap(({ from, to }) => [from, to]))]);
    this.stamp(story.pointer.picked, seatsOf([...picked]));
    this.stamp(story.pointer.pointed, seatsOf([pointed]));
    this.pins(RINGS);
    this.pins(LABELS);
  }

  /**
   * @param {Timeline} timeline
   * @param {Link[]} links
   * @param {Seat[]} seats
   */
  graph({ edgeLooks, vertexLooks, wear, showsWear }, links, seats) {
    const { story, pane } = this;
    const paintWear = (/** @type {"band" | "number"} */ layer) => {
      const looks = story.wear.map((stamps) => ({ stamp: stamps[layer], rank: 0 }));
      this.byLook(looks, links, (link) => [wear[link.edge], pane.along(link)]);
    };
    if (showsWear) paintWear("band");
    this.byLook(story.edgeLooks, links, (link) => [edgeLooks[link.edge], pane.along(link)]);
    if (showsWear) paintWear("number");
    this.byLook(story.vertexLooks, seats, (seat) => [vertexLooks[seat.id], [seat]]);
  }

  /** @param {number} level */
  pins(level) {
    const { pane } = this;
    for (const [stamp, anchors, own, zoom] of pane.pins) {
      if (own !== level || zoom > pane.zoom) continue;
      this.stamp(stamp, [anchors.map((at) => (Array.isArray(at) ? { x: at[0], y: at[1] } : pane.seats[at]))]);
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
      this.stamp(stamp, places);
  }

  /**
   * @param {number} stamp
   * @param {Anchor[][]} places
   */
  stamp(stamp, places) {
    for (const primitive of places.length ? this.story.stamps[stamp] : []) {
      this.ctx.globalAlpha = primitive.opacity;
      if (primitive.kind === "Text") this.text(primitive, places);
      else this.shape(primitive, places);
    }
    this.ctx.globalAlpha = 1;
  }

  /** @param {Length} length */
  size(length) {
    return length && length[0] * this.pane.radius + length[1] / this.pane.zoom;
  }

  /**
   * @param {Spot} spot
   * @returns {(anchors: Anchor[]) => [number, number]}
   */
  locator({ x, y, anchor }) {
    const [dx, dy] = [this.size(x), this.size(y)];
    return (anchors) => {
      const { x, y, cos = 1, sin = 0 } = anchors[anchor];
      return [x + dx * cos - dy * sin, y + dx * sin + dy * cos];
    };
  }

  /**
   * @param {Disc | Path} shape
   * @param {Anchor[][]} places
   */
  shape(shape, places) {
    const { ctx } = this;
    const { fill, line } = shape;
    const dashes = line?.dashes.map((dash) => this.size(dash)) ?? [];
    const isDashed = (dashes[0] + dashes[1]) * this.pane.scale >= FINEST_DASHES;
    ctx.setLineDash(isDashed ? dashes : []);
    if (fill) ctx.fillStyle = this.palette[fill];
    if (line) [ctx.strokeStyle, ctx.lineWidth] = [this.palette[line.color], this.size(line.width)];
    ctx.lineCap = isDashed || ctx.lineWidth * this.pane.scale >= FINEST_ROUND_END ? "round" : "butt";
    const trace = shape.kind === "Disc" ? this.discTracer(shape) : this.pathTracer(shape);
    for (const anchors of places) {
      ctx.beginPath();
      trace(anchors);
      if (fill) ctx.fill();
      if (line) ctx.stroke();
    }
    ctx.setLineDash([]);
  }

  /** @param {Disc} disc */
  discTracer({ at, radius }) {
    const [center, size] = [this.locator(at), this.size(radius)];
    return (/** @type {Anchor[]} */ anchors) => this.ctx.arc(...center(anchors), size, 0, 2 * Math.PI);
  }

  /** @param {Path} path */
  pathTracer({ points, fill, curved }) {
    const { ctx } = this;
    const locators = points.map((spot) => this.locator(spot));
    return (/** @type {Anchor[]} */ anchors) => {
      const at = locators.map((locate) => locate(anchors));
      if (curved) {
        const [a, control, b] = at;
        const straight = Math.hypot(a[0] + b[0] - 2 * control[0], a[1] + b[1] - 2 * control[1]) < 0.01;
        ctx.moveTo(...a);
        if (straight)
          ctx.lineTo(...b); // much quicker
        else ctx.quadraticCurveTo(...control, ...b);
      } else for (const point of at) ctx.lineTo(...point);
      if (fill) ctx.closePath();
    };
  }

  /**
   * @param {Text} primitive
   * @param {Anchor[][]} places
   */
  text({ at, text, size, color, align, bold, halo, hang }, places) {
    const { ctx, story } = this;
    const [height, locate] = [this.size(size), this.locator(at)];
    const allowance = HELD_CLOSE.matches ? 2 : 0; // a phone's fine screen keeps smaller text legible
    if (height * this.pane.scale + allowance < story.measures.smallestText) return;
    ctx.font = `${bold ? 600 : 500} ${height}px ${FONT}`;
    [ctx.textAlign, ctx.fillStyle] = [align, this.palette[color]];
    [ctx.strokeStyle, ctx.lineWidth] = [this.palette.paper, height / 4];
    for (const anchors of places) {
      const lines = (text === NAME ? story.labels[anchors[at.anchor].id ?? -1] : text).split("\n");
      const [x, y] = locate(anchors);
      lines.forEach((line, i) => {
        const drop = story.measures.lineHeight * (i + 0.5 + ((hang - 1) * lines.length) / 2) + 0.34;
        if (halo) ctx.strokeText(line, x, y + drop * height);
        ctx.fillText(line, x, y + drop * height);
      });
    }
  }
}
