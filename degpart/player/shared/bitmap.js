// The edges and vertices of a large pane, kept as pixels. A step repaints only the patch that it changes.

/** @import {Link, Pane, PlacedVertex} from "./pane.js" */
/** @import {Timeline} from "./timeline.js" */

const REACH = 3; // radii around a vertex or an edge that its paint may cover

export class Bitmap {
  constructor() {
    this.ctx = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
    /** All that the pixels depend on, but for the styles. @type {unknown[]} */
    this.setting = [];
    this.vertexStyles = new Uint32Array();
    this.edgeStyles = new Uint32Array();
    this.edgeReads = new Uint32Array();
  }

  /**
   * @param {CanvasRenderingContext2D} target set up for the pane's own units
   * @param {Pane} pane
   * @param {Timeline} timeline
   * @param {object} palette
   * @param {(ctx: CanvasRenderingContext2D, links: Link[], vertices: PlacedVertex[]) => void} paint
   */
  copyTo(target, pane, timeline, palette, paint) {
    const { ctx } = this;
    const [transform, { width, height }] = [target.getTransform(), target.canvas];
    const places = pane.vertices.reduce((sum, { x, y }) => sum + x + Math.PI * y, 0);
    const setting = [
      pane,
      timeline.story,
      timeline.showsReads,
      palette,
      pane.radius,
      places,
      `${transform} ${width} ${height}`,
    ];
    if (setting.some((value, i) => value !== this.setting[i])) {
      Object.assign(ctx.canvas, { width, height });
      ctx.setTransform(transform);
      paint(ctx, pane.links, pane.vertices);
    } else this.patch(pane, timeline, paint);
    this.setting = setting;
    [this.vertexStyles, this.edgeStyles] = [timeline.vertexStyles.slice(), timeline.edgeStyles.slice()];
    this.edgeReads = timeline.edgeReads.slice();
    target.resetTransform();
    if (width && height) target.drawImage(ctx.canvas, 0, 0);
    target.setTransform(transform);
  }

  /**
   * @param {Pane} pane
   * @param {Timeline} timeline
   * @param {(ctx: CanvasRenderingContext2D, links: Link[], vertices: PlacedVertex[]) => void} paint
   */
  patch(pane, { vertexStyles, edgeStyles, edgeReads, showsReads }, paint) {
    const { ctx } = this;
    const isAsItWas = (/** @type {number} */ edge) =>
      edgeStyles[edge] === this.edgeStyles[edge] && (!showsReads || edgeReads[edge] === this.edgeReads[edge]);
    const changed = [
      ...pane.vertices.filter(({ id }) => vertexStyles[id] !== this.vertexStyles[id]),
      ...pane.links.flatMap(({ edge, from, to }) => (isAsItWas(edge) ? [] : [from, to])),
    ];
    if (!changed.length) return;
    const margin = REACH * pane.radius + 4 / pane.zoom;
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
    paint(
      ctx,
      pane.links.filter(({ from, to }) => isNear(from, to)),
      pane.vertices.filter((vertex) => isNear(vertex)),
    );
    ctx.restore();
  }
}
