// Paints one picture onto the canvas. export/figure.py draws the same picture for SVG and TikZ.

/** @import {EdgeLook, Palette, Point, Shape} from "./types.js" */
/** @import {Timeline} from "./timeline.js" */

const FONT = '"Source Sans", "Source Sans Pro", "Helvetica Neue", Arial, sans-serif';
const SMALLEST_READABLE = 6.5; // pixels of radius; below it a name would be a smudge

export class Painter {
  /**
   * @param {Timeline} timeline
   * @param {{x: number, y: number}[]} at where each vertex is just now
   */
  constructor(timeline, at) {
    this.timeline = timeline;
    this.at = at;
    this.view = this.story.views[0];
    this.shown = new Uint8Array(at.length);
    this.bends = new Float32Array(this.story.network.edges.length);
    this.radius = 1;
    /** Pixels for one unit, and how many times closer that is than the whole view. */
    this.scale = 1;
    this.zoom = 1;
    /** @type {Palette} */
    this.palette = this.story.palettes.light;
    /** @type {Set<number>} */
    this.picked = new Set();
  }

  get story() {
    return this.timeline.story;
  }

  /** Lines grow thinner as vertices grow smaller. */
  get pen() {
    return Math.min(1, Math.max(this.radius / 14, 0.35 / this.zoom));
  }

  /** @param {CanvasRenderingContext2D} ctx */
  under(ctx) {
    const { shapes } = this.timeline.step.frame;
    ctx.lineJoin = ctx.lineCap = "round";
    ctx.fillStyle = this.palette.panel;
    for (const [x, y, width, height] of this.view.bands) {
      ctx.beginPath();
      ctx.roundRect(x, y, width, height, width / 2);
      ctx.fill();
    }
    for (const shape of shapes) if (shape.kind === "region") this.region(ctx, shape);
    this.edges(ctx);
    for (const shape of shapes) if (shape.kind === "non-edge") this.nonEdge(ctx, shape);
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Shape} shape
   */
  region(ctx, { vertices, fill, stroke, size }) {
    ctx.beginPath();
    for (const v of vertices) ctx.lineTo(this.at[v].x, this.at[v].y);
    ctx.lineTo(this.at[vertices[0]].x + 0.01, this.at[vertices[0]].y); // a lone point would not be drawn
    this.stroke(ctx, stroke, 2 * size + 3 * this.pen);
    this.stroke(ctx, fill, 2 * size);
    ctx.fillStyle = this.palette[fill];
    ctx.fill();
  }

  /** @param {CanvasRenderingContext2D} ctx */
  edges(ctx) {
    const { edgeLooks, network } = this.story;
    /** @type {number[][]} */
    const byLook = edgeLooks.map(() => []);
    network.edges.forEach(({ from, to }, edge) => {
      if (this.shown[from] && this.shown[to]) byLook[this.timeline.edgeLooks[edge]].push(edge);
    });
    for (const id of [...edgeLooks.keys()].sort((a, b) => edgeLooks[a].width - edgeLooks[b].width)) {
      const look = edgeLooks[id];
      for (const edge of look.width ? byLook[id] : []) {
        const { from, to } = network.edges[edge];
        const control = this.curve(ctx, from, to, this.bends[edge]);
        this.stroke(ctx, look.color, look.width * this.pen);
        if (look.arrow) this.arrowhead(ctx, look.arrow > 0 ? [from, to] : [to, from], control, look);
      }
    }
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Shape} shape
   */
  nonEdge(ctx, { vertices: [from, to], stroke, size }) {
    this.curve(ctx, from, to, size);
    ctx.setLineDash([6 * this.pen, 7 * this.pen]);
    this.stroke(ctx, stroke, 3 * this.pen);
    ctx.setLineDash([]);
  }

  /**
   * Start the path of an edge, and return its control point.
   * @param {CanvasRenderingContext2D} ctx
   * @param {number} from
   * @param {number} to
   * @param {number} bend
   * @returns {Point}
   */
  curve(ctx, from, to, bend) {
    const [a, b] = [this.at[from], this.at[to]];
    const reach = bend && (2 * bend) / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
    const [x, y] = [(a.x + b.x) / 2 + (b.y - a.y) * reach, (a.y + b.y) / 2 - (b.x - a.x) * reach];
    ctx.beginPath();
    ctx.moveTo(a.x, a.y);
    if (bend) ctx.quadraticCurveTo(x, y, b.x, b.y);
    else ctx.lineTo(b.x, b.y);
    return [x, y];
  }

  /**
   * An arrowhead halfway along, where no vertex hides it and the curve runs parallel to its chord.
   * @param {CanvasRenderingContext2D} ctx
   * @param {Point} ends
   * @param {Point} control
   * @param {EdgeLook} look
   */
  arrowhead(ctx, [from, to], control, look) {
    const [a, b] = [this.at[from], this.at[to]];
    const [x, y] = [(a.x + b.x) / 4 + control[0] / 2, (a.y + b.y) / 4 + control[1] / 2];
    const size = (7 * this.pen) / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
    const [dx, dy] = [(b.x - a.x) * size, (b.y - a.y) * size];
    ctx.beginPath();
    ctx.moveTo(x + dx, y + dy);
    ctx.lineTo(x - dx - dy, y - dy + dx);
    ctx.lineTo(x - dx + dy, y - dy - dx);
    ctx.fillStyle = this.palette[look.color];
    ctx.fill();
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {number} v
   */
  vertex(ctx, v) {
    const { x, y } = this.at[v];
    const look = this.timeline.lookOf(v);
    const corners = this.story.outlines[look.shape];
    const readable = this.radius * this.scale >= SMALLEST_READABLE;
    ctx.beginPath();
    if (!corners.length) ctx.arc(x, y, this.radius, 0, 2 * Math.PI);
    for (const [dx, dy] of corners) ctx.lineTo(x + dx * this.radius, y + dy * this.radius);
    ctx.closePath();
    if (look.dim) {
      ctx.fillStyle = this.palette.paper;
      ctx.fill();
      ctx.globalAlpha = 0.35;
    }
    ctx.fillStyle = this.palette[look.fill];
    ctx.fill();
    if (readable || !look.part) this.stroke(ctx, "ink", 1.6 * this.pen);
    const label = this.story.labels[v];
    if (readable && this.story.labelsInside) {
      this.text(ctx, label, x, y, this.radius * Math.min(1.15, 2.7 / label.length), look.ink);
    }
    ctx.globalAlpha = 1;
  }

  /** @param {CanvasRenderingContext2D} ctx */
  over(ctx) {
    const size = 18 / Math.max(1, this.zoom); // words keep their size as the user zooms in
    const below = !this.story.labelsInside && this.radius * this.scale >= SMALLEST_READABLE;
    for (const [v] of this.view.places) {
      const { x, y } = this.at[v];
      const look = this.timeline.lookOf(v);
      if (look.ring || this.picked.has(v)) {
        ctx.beginPath();
        ctx.arc(x, y, 1.3 * this.radius + 3 / this.zoom, 0, 2 * Math.PI);
        if (this.picked.has(v)) this.stroke(ctx, "ink", 6 * this.pen);
        else this.stroke(ctx, look.ring, Math.max(3.2 * this.pen, 1.5 / this.zoom));
      }
      if (below) {
        const height = Math.min(0.85 * size, 1.2 * this.radius);
        const color = look.dim ? "muted" : "ink";
        this.text(ctx, this.story.labels[v], x, y + 1.2 * this.radius + 0.7 * height, height, color, "paper");
      }
    }
    for (const { x, y, text, color, align } of this.view.labels)
      this.text(ctx, text, x, y, 19, color, "", align);
    for (const { vertices, label, label_at: offset, stroke } of this.timeline.step.frame.shapes) {
      const { x, y } = this.at[vertices[0]];
      if (label)
        this.text(
          ctx,
          label,
          x + offset[0],
          y + offset[1],
          size,
          stroke === "edge" ? "muted" : stroke,
          "paper",
        );
    }
    for (const [v] of this.view.places) {
      const { tag } = this.timeline.lookOf(v);
      if (tag) this.tag(ctx, tag, this.at[v], size);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {string} text
   * @param {{x: number, y: number}} vertex
   * @param {number} largest
   */
  tag(ctx, text, vertex, largest) {
    // Counts and marks come in crowds, so unlike z or x₁ they shrink with the vertices.
    const size = /^\p{L}.?$/u.test(text) ? largest : Math.min(largest, 1.2 * this.radius);
    const width = size * (0.75 + 0.45 * text.length);
    const [left, middle] = [vertex.x + 0.75 * this.radius, vertex.y - 0.75 * this.radius - 0.45 * size];
    ctx.beginPath();
    ctx.roundRect(left, middle - 0.62 * size, width, 1.24 * size, 0.4 * size);
    ctx.fillStyle = this.palette.focus;
    ctx.fill();
    this.text(ctx, text, left + width / 2, middle, size, "paper");
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {string} text
   * @param {number} x
   * @param {number} y the middle of the line
   * @param {number} size
   * @param {string} color
   * @param {CanvasTextAlign} align
   */
  text(ctx, text, x, y, size, color, halo = "", align = "center") {
    ctx.font = `600 ${size}px ${FONT}`;
    ctx.textAlign = align;
    ctx.textBaseline = "alphabetic";
    if (halo) {
      ctx.strokeStyle = this.palette[halo];
      ctx.lineWidth = size / 4;
      ctx.strokeText(text, x, y + 0.32 * size);
    }
    ctx.fillStyle = this.palette[color];
    ctx.fillText(text, x, y + 0.32 * size);
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {string} color
   * @param {number} width
   */
  stroke(ctx, color, width) {
    ctx.strokeStyle = this.palette[color];
    ctx.lineWidth = width;
    ctx.stroke();
  }
}
