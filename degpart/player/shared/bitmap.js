// A cache of a large pane's edges and vertices as pixels. A step repaints only the rectangle that it changes.

/** @import {Pane, PlacedEdge, PlacedVertex} from "./pane.js" */
/** @import {Timeline} from "./timeline.js" */

/** @typedef {(ctx: CanvasRenderingContext2D, edges: PlacedEdge[], vertices: PlacedVertex[]) => void} PaintGraph */

const PAINTED_RADII = 3; // how far from a vertex or an edge its paint may reach

export class Bitmap {
  constructor() {
    this.ctx = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
    /** All that the pixels depend on, other than the styles. A change repaints them all. @type {unknown[]} */
    this.inputs = [];
    // The styles with which the pixels were painted.
    this.vertexStyles = new Uint32Array();
    this.edgeStyles = new Uint32Array();
    this.edgeReads = new Uint32Array();
  }

  /**
   * Bring the pixels up to date, and copy them to the target.
   * @param {CanvasRenderingContext2D} target transformed to the pane's own units
   * @param {Pane} pane
   * @param {Timeline} timeline
   * @param {object} palette
   * @param {PaintGraph} paint
   */
  copyTo(target, pane, timeline, palette, paint) {
    const { ctx } = this;
    const transform = target.getTransform();
    const { width, height } = target.canvas;
    const positionsChecksum = pane.vertices.reduce((sum, { x, y }) => sum + x + Math.PI * y, 0);
    const viewport = `${transform} ${width} ${height}`;
    const inputs = [
      pane,
      pane.radius,
      positionsChecksum,
      viewport,
      timeline.story,
      timeline.showsReads,
      palette,
    ];
    if (inputs.some((value, i) => value !== this.inputs[i])) {
      Object.assign(ctx.canvas, { width, height }); // which clears it
      ctx.setTransform(transform);
      paint(ctx, pane.edges, pane.vertices);
    } else this.repaintAround(this.changedIn(pane, timeline), pane, paint);
    this.inputs = inputs;
    this.vertexStyles = timeline.vertexStyles.slice();
    this.edgeStyles = timeline.edgeStyles.slice();
    this.edgeReads = timeline.edgeReads.slice();
    target.resetTransform();
    if (width && height) target.drawImage(ctx.canvas, 0, 0);
    target.setTransform(transform);
  }

  /**
   * Return the vertices whose style has changed, and the ends of the edges whose style has.
   * @param {Pane} pane
   * @param {Timeline} timeline
   */
  changedIn(pane, { vertexStyles, edgeStyles, edgeReads, showsReads }) {
    const hasChanged = (/** @type {PlacedEdge} */ { id }) =>
      edgeStyles[id] !== this.edgeStyles[id] || (showsReads && edgeReads[id] !== this.edgeReads[id]);
    return [
      ...pane.vertices.filter(({ id }) => vertexStyles[id] !== this.vertexStyles[id]),
      ...pane.edges.filter(hasChanged).flatMap(({ from, to }) => [from, to]),
    ];
  }

  /**
   * Clear the rectangle around some vertices, and paint all that reaches into it.
   * @param {PlacedVertex[]} changed
   * @param {Pane} pane
   * @param {PaintGraph} paint
   */
  repaintAround(changed, pane, paint) {
    if (!changed.length) return;
    const { ctx } = this;
    const margin = PAINTED_RADII * pane.radius + 4 / pane.zoom;
    const [xs, ys] = [changed.map(({ x }) => x), changed.map(({ y }) => y)];
    const [left, right] = [Math.min(...xs) - margin, Math.max(...xs) + margin];
    const [top, bottom] = [Math.min(...ys) - margin, Math.max(...ys) + margin];
    const isNear = (/** @type {PlacedVertex} */ a, b = a) =>
      Math.max(a.x, b.x) > left - 2 * margin &&
      Math.min(a.x, b.x) < right + 2 * margin &&
      Math.max(a.y, b.y) > top - 2 * margin &&
      Math.min(a.y, b.y) < bottom + 2 * margin;
    const transform = ctx.getTransform();
    const [x, y, farX, farY] = [new DOMPoint(left, top), new DOMPoint(right, bottom)]
      .map((corner) => corner.matrixTransform(transform))
      .flatMap(({ x, y }) => [Math.round(x), Math.round(y)]); // whole pixels leave no seam
    ctx.save();
    ctx.resetTransform();
    ctx.beginPath();
    ctx.rect(x, y, farX - x, farY - y);
    ctx.clip();
    ctx.clearRect(x, y, farX - x, farY - y);
    ctx.setTransform(transform);
    const edges = pane.edges.filter(({ from, to }) => isNear(from, to));
    paint(
      ctx,
      edges,
      pane.vertices.filter((vertex) => isNear(vertex)),
    );
    ctx.restore();
  }
}
