// Drawing a graph on vis-network's canvas, with Δ and the vertices short of it always in view.

import { find, keepPainted } from "../shared/dom.js";
import { BLANK, Sketch, resumed } from "./sketch.js";
import { recall, remember } from "../shared/whereabouts.js";

/** @import {Dot, Drawing} from "./sketch.js" */
/** @import {Palette} from "../shared/types.js" */

const MOST_NAMED = 12;
const BOWED = { enabled: true, type: "curvedCW", roundness: 0.2 };
const HELP = {
  draw: "Click empty space for a vertex. Click two vertices in turn for an edge. Drag a vertex to move it.",
  erase: "Click a vertex or an edge to delete it.",
};

export class Editor {
  /**
   * @param {HTMLElement} root
   * @param {{options: object, current: Drawing | null, opening: Drawing}} data
   */
  constructor(root, { options, current, opening }) {
    this.root = root;
    this.current = current;
    const earlier = recall("drawing");
    this.sketch = new Sketch(earlier ? resumed(earlier, current) : opening);
    /** A mere look at a graph is no work to keep. */
    this.untouched = earlier ? null : this.sketch.now;
    /** @type {keyof HELP} */
    this.tool = "draw";
    /** The vertex that the next edge starts from. */
    this.from = "";
    /** @type {Palette} */
    this.palette = {};
    /** @type {(wish: string, drawing: Drawing) => void} */
    this.send = () => {};
    this.lastRedrawn = "";
    this.nodes = new vis.DataSet();
    this.edges = new vis.DataSet();
    const canvas = find(root, ".canvas");
    this.network = new vis.Network(canvas, { nodes: this.nodes, edges: this.edges }, options);
    canvas.firstElementChild?.removeAttribute("tabindex");
    this.stopPainting = keepPainted(canvas, () => {
      this.network.setSize("100%", "100%");
      this.network.redraw();
    });
    requestAnimationFrame(() => requestAnimationFrame(() => this.fit()));
    this.listen();
  }

  listen() {
    const { root, sketch, network } = this;
    /** @type {Record<string, () => void>} */
    const actions = {
      draw: () => (this.tool = "draw"),
      erase: () => (this.tool = "erase"),
      undo: () => sketch.travel(-1),
      redo: () => sketch.travel(1),
      clear: () => sketch.change(BLANK),
      current: () => sketch.change(this.current ?? {}),
      use: () => this.send("drawing", sketch.now),
      regular: () => this.send("regular", sketch.now),
      remove: () => this.byName(false),
    };
    /** @param {string} action */
    const act = (action) => {
      this.from = "";
      actions[action]();
      if (action !== "remove") this.show();
      if (action === "current" || action === "clear") this.fit();
    };
    for (const tool of root.querySelectorAll("button"))
      tool.onclick = () => void (tool.dataset.action && act(tool.dataset.action));
    find(root, "form").onsubmit = (event) => {
      event.preventDefault();
      this.byName(true);
    };
    root.onkeydown = (event) => {
      event.stopPropagation(); // or Streamlit's own shortcuts would fire
      if (event.target instanceof HTMLInputElement || !(event.ctrlKey || event.metaKey)) return;
      if ("zZy".includes(event.key)) act(event.key === "z" ? "undo" : "redo");
    };
    network.on("click", (/** @type {any} */ { pointer }) => this.click(pointer));
    network.on("dragEnd", (/** @type {{nodes: string[]}} */ { nodes: [name] }) => {
      if (name !== undefined) sketch.move({ name, ...network.getPosition(name) });
      this.show();
    });
  }

  /** Python's answer to “Make it regular” is a change like any other. @param {{id: string, drawing: Drawing}} redrawn */
  takeRedrawn({ id, drawing }) {
    if (id === this.lastRedrawn) return;
    this.lastRedrawn = id;
    this.sketch.change(drawing);
    this.show();
    this.fit();
  }

  /** @param {{DOM: object, canvas: {x: number, y: number}}} pointer */
  click(pointer) {
    const { sketch, network, from } = this;
    const name = network.getNodeAt(pointer.DOM);
    this.from = "";
    if (this.tool === "erase") {
      const edge = network.getEdgeAt(pointer.DOM);
      if (name !== undefined) sketch.remove(name);
      else if (edge !== undefined) sketch.remove(this.edges.get(edge).from, this.edges.get(edge).to);
    } else if (name === undefined) {
      const dot = { name: sketch.freshName(), ...pointer.canvas };
      sketch.add([dot], from, dot.name);
    } else if (!from) this.from = name;
    else if (from !== name) sketch.add([], from, name);
    this.root.focus({ preventScroll: true });
    this.show();
  }

  /** @param {boolean} adding */
  byName(adding) {
    const { sketch } = this;
    const typed = [...this.root.querySelectorAll("input")].map(({ value }) => value.trim()).filter(Boolean);
    const [u, v] = typed;
    const missing = typed.filter((name) => !sketch.has(name));
    if (!u) return this.show("Type one name for a vertex, or two for an edge.");
    if (u === v) return this.show("An edge joins two different vertices.");
    if (!adding && missing.length) return this.show(`There is no vertex ${missing[0]}.`);
    if (adding)
      sketch.add(
        missing.map((name, i) => this.onSpiral(name, sketch.now.dots.length + i)),
        u,
        v,
      );
    else sketch.remove(u, v);
    this.show();
    this.fit();
  }

  /**
   * A free place for a typed vertex: the seeds of a sunflower never meet.
   * @param {string} name
   * @param {number} number
   * @returns {Dot}
   */
  onSpiral(name, number) {
    const [radius, angle] = [70 * Math.sqrt(number + 1), 2.4 * number];
    return { name, x: 1.5 * radius * Math.cos(angle), y: radius * Math.sin(angle) };
  }

  fit() {
    if (this.nodes.length) this.network.fit();
    if (this.network.getScale() > 1 || !this.nodes.length) this.network.moveTo({ scale: 1 });
  }

  show(complaint = "") {
    const { root, sketch } = this;
    const degrees = sketch.degrees();
    const delta = Math.max(0, ...degrees.values());
    const short = [...degrees]
      .filter(([, degree]) => degree < delta)
      .map(([name, degree]) => `${name} (by ${delta - degree})`);
    this.paint((name) => degrees.get(name) !== delta);
    const size = `Vertices: ${degrees.size}. Edges: ${sketch.now.links.length}. Δ = ${delta}.`;
    const listed = short.slice(0, MOST_NAMED).join(", ") + (short.length > MOST_NAMED ? ", …" : "");
    const state = short.length
      ? `Short of Δ, and dashed: ${listed}.`
      : degrees.size
        ? `The graph is ${delta}-regular.`
        : "";
    const { addedDots, addedLinks } = sketch.now;
    const added = addedLinks.length
      ? ` Added, in green: ${addedLinks.length} of the edges, ${addedDots.length} of the vertices.`
      : "";
    find(root, ".what").textContent = `${size} ${state}${added}`;
    find(root, ".why").textContent =
      complaint ||
      (this.from ? `Now click the other end of an edge from ${this.from}, or empty space.` : HELP[this.tool]);
    /** @type {Record<string, boolean>} */
    const idle = {
      undo: !sketch.at,
      redo: sketch.at === sketch.history.length - 1,
      use: !degrees.size,
      regular: !degrees.size,
      current: !this.current,
    };
    for (const tool of root.querySelectorAll("button")) {
      const action = tool.dataset.action ?? "";
      tool.disabled = Boolean(idle[action]);
      if (action in HELP) tool.ariaPressed = String(action === this.tool);
    }
    remember("drawing", sketch.now === this.untouched ? null : sketch.now);
  }

  /** @param {(name: string) => boolean} isShort */
  paint(isShort) {
    const { palette, sketch } = this;
    const font = { color: palette.ink, size: 18, face: getComputedStyle(this.root).fontFamily };
    const nodes = sketch.now.dots.map(({ name, x, y }) => {
      const calm = sketch.now.addedDots.includes(name) ? palette.added : palette.ink;
      const border = name === this.from ? palette.focus : isShort(name) ? palette.alert : calm;
      const color = { border, background: name === this.from ? palette.glow : palette.paper };
      const shapeProperties = { borderDashes: isShort(name) && [5, 4] };
      const look = { shape: "circle", widthConstraint: { minimum: 26 }, borderWidth: 2.5, chosen: false };
      return {
        id: name,
        label: name,
        x,
        y,
        color,
        shapeProperties,
        font,
        ...look,
      };
    });
    const added = new Set(sketch.now.addedLinks.map((link) => JSON.stringify(link.toSorted())));
    const edges = sketch.now.links.map(([from, to]) => {
      const id = JSON.stringify([from, to].sort());
      // Its own edges are straight, so an added one that is curved cannot lie on top of them.
      const look = added.has(id)
        ? { color: palette.added, dashes: [2, 6], smooth: BOWED }
        : { color: palette.edge, dashes: false, smooth: false };
      return { id, from, to, width: 2.5, chosen: false, ...look };
    });
    for (const [shown, items] of [
      [this.nodes, nodes],
      [this.edges, edges],
    ]) {
      const kept = new Set(items.map((/** @type {{id: string}} */ { id }) => id));
      shown.remove(shown.getIds().filter((/** @type {string} */ id) => !kept.has(id)));
      shown.update(items);
    }
    this.network.unselectAll();
  }

  destroy() {
    this.stopPainting();
    this.network.destroy();
  }
}
