// Puts shapes on a canvas. It knows the three primitives of picture/primitives.py, and no mark.

/** @import {Anchor, Disc, Length, Palette, Path, Offset, Storyboard, Text} from "./types.js" */

export const [TINTS, LINES, RINGS, LABELS] = [0, 1, 2, 3];
const FONT = '"Source Sans", "Source Sans Pro", "Helvetica Neue", Arial, "DejaVu Sans Condensed", sans-serif';
const HELD_CLOSE = matchMedia("(min-resolution: 2dppx), (width < 560px)");
const NAME = "\x01";
const [FINEST_DASHES, FINEST_ROUND_END] = [3, 2.5]; // pixels; finer ones cost time and cannot be seen

export class ShapePainter {
  /**
   * @param {CanvasRenderingContext2D} ctx set up for the pane's own units
   * @param {Pick<Storyboard, "shapes" | "labels" | "measures">} story
   * @param {Palette} palette
   * @param {{radius: number, scale: number, zoom: number}} pane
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
   * @param {number} shapes
   * @param {Anchor[][]} places
   */
  paint(shapes, places) {
    for (const primitive of places.length ? this.story.shapes[shapes] : []) {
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
   * @param {Offset} offset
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
    const locators = points.map((offset) => this.locator(offset));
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
