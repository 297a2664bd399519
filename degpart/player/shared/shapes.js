// Paints shapes on a canvas: lists of the three primitives of picture/primitives.py, each at given anchors.

import { LINE_HEIGHT, MIDDLE_TO_BASELINE, NAME, SMALLEST_TEXT } from "./constants.js";

/** @import {Anchor, Disc, Length, Offset, Palette, Path, Storyboard, Text} from "./types.js" */

const FONT = '"Source Sans", "Source Sans Pro", "Helvetica Neue", Arial, "DejaVu Sans Condensed", sans-serif';
const FINE_SCREEN = matchMedia("(min-resolution: 2dppx), (width < 560px)");
// In pixels. Finer dashes and round ends cost time and cannot be seen.
const FINEST_DASHES = 3;
const FINEST_ROUND_END = 2.5;

export class ShapePainter {
  /**
   * @param {CanvasRenderingContext2D} ctx transformed to the pane's own units
   * @param {Pick<Storyboard, "shapes" | "labels">} story
   * @param {Palette} palette
   * @param {{radius: number, scale: number, zoom: number}} pane as `Pane` defines these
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
   * Paint the same shapes in several places, which sets up the canvas only once for each primitive.
   * @param {number} shapes an index into the storyboard's shapes
   * @param {Anchor[][]} places the anchors of each copy
   */
  paint(shapes, places) {
    if (!places.length) return;
    for (const primitive of this.story.shapes[shapes]) {
      this.ctx.globalAlpha = primitive.opacity;
      if (primitive.kind === "Text") this.paintText(primitive, places);
      else this.paintOutline(primitive, places);
    }
    this.ctx.globalAlpha = 1;
  }

  /**
   * Convert a length to the pane's units.
   * @param {Length} length
   */
  size(length) {
    if (length === 0) return 0;
    const [radii, points] = length;
    return radii * this.pane.radius + points / this.pane.zoom;
  }

  /**
   * Return a function that finds the offset's point, given the anchors of one copy.
   * @param {Offset} offset
   * @returns {(anchors: Anchor[]) => [number, number]}
   */
  locator(offset) {
    const [dx, dy] = [this.size(offset.x), this.size(offset.y)];
    return (anchors) => {
      const { x, y, cos = 1, sin = 0 } = anchors[offset.anchor];
      return [x + dx * cos - dy * sin, y + dx * sin + dy * cos];
    };
  }

  /**
   * @param {Disc | Path} primitive
   * @param {Anchor[][]} places
   */
  paintOutline(primitive, places) {
    const { ctx } = this;
    const { fill, line } = primitive;
    if (fill) ctx.fillStyle = this.palette[fill];
    if (line) this.setStroke(line);
    const trace = primitive.kind === "Disc" ? this.discTracer(primitive) : this.pathTracer(primitive);
    for (const anchors of places) {
      ctx.beginPath();
      trace(anchors);
      if (fill) ctx.fill();
      if (line) ctx.stroke();
    }
    ctx.setLineDash([]);
  }

  /** @param {NonNullable<Path["line"]>} line */
  setStroke({ color, width, dashes }) {
    const { ctx, pane } = this;
    const pattern = dashes.map((length) => this.size(length));
    const isDashed = pattern.length > 0 && (pattern[0] + pattern[1]) * pane.scale >= FINEST_DASHES;
    ctx.setLineDash(isDashed ? pattern : []);
    ctx.strokeStyle = this.palette[color];
    ctx.lineWidth = this.size(width);
    ctx.lineCap = isDashed || ctx.lineWidth * pane.scale >= FINEST_ROUND_END ? "round" : "butt";
  }

  /**
   * Return a function that adds one copy of the disc to the canvas's current path.
   * @param {Disc} disc
   */
  discTracer({ at, radius }) {
    const center = this.locator(at);
    const size = this.size(radius);
    return (/** @type {Anchor[]} */ anchors) => this.ctx.arc(...center(anchors), size, 0, 2 * Math.PI);
  }

  /**
   * Return a function that adds one copy of the path to the canvas's current path.
   * @param {Path} path
   */
  pathTracer({ points, fill, curved }) {
    const { ctx } = this;
    const locators = points.map((offset) => this.locator(offset));
    return (/** @type {Anchor[]} */ anchors) => {
      const at = locators.map((locate) => locate(anchors));
      if (curved) traceParabola(ctx, at);
      else for (const point of at) ctx.lineTo(...point);
      if (fill) ctx.closePath();
    };
  }

  /**
   * @param {Text} primitive
   * @param {Anchor[][]} places
   */
  paintText({ at, text, size, color, align, bold, halo, hang }, places) {
    const { ctx, story } = this;
    const height = this.size(size);
    const locate = this.locator(at);
    const smallest = FINE_SCREEN.matches ? SMALLEST_TEXT - 2 : SMALLEST_TEXT;
    if (height * this.pane.scale < smallest) return;
    ctx.font = `${bold ? 600 : 500} ${height}px ${FONT}`;
    ctx.textAlign = align;
    ctx.fillStyle = this.palette[color];
    ctx.strokeStyle = this.palette.paper;
    ctx.lineWidth = height / 4;
    for (const anchors of places) {
      const lines = (text === NAME ? story.labels[anchors[at.anchor].id ?? -1] : text).split("\n");
      const [x, y] = locate(anchors);
      const linesAbove = ((1 - hang) * lines.length) / 2;
      lines.forEach((line, i) => {
        const baseline = y + height * (LINE_HEIGHT * (i + 0.5 - linesAbove) + MIDDLE_TO_BASELINE);
        if (halo) ctx.strokeText(line, x, baseline);
        ctx.fillText(line, x, baseline);
      });
    }
  }
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {[number, number][]} points the start, the control point and the end
 */
function traceParabola(ctx, [start, control, end]) {
  const bulge = Math.hypot(start[0] + end[0] - 2 * control[0], start[1] + end[1] - 2 * control[1]);
  ctx.moveTo(...start);
  if (bulge < 0.01)
    ctx.lineTo(...end); // much quicker
  else ctx.quadraticCurveTo(...control, ...end);
}
