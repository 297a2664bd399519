// The Draw page's editor and its tools. It never waits for Python: an edit changes the sketch at once, and is
// posted. Python makes that drawing the current graph, and sends back the algorithm's result on it.

import { BLANK, Sketch, areAlike } from "./sketch.js";
import { advice, showAnswer, sizeText } from "./caption.js";
import { button, find, typeset } from "../shared/dom.js";
import { edgeText, pickForASwitch } from "./switching.js";
import { isUpToDate, post } from "../shared/outbox.js";
import { recall, remember } from "../shared/storage.js";
import { LatestAnswer } from "./latest-answer.js";
import { DrawingCanvas } from "./canvas.js";
import { spanOf } from "../shared/spans.js";

/** @import {Storyboard} from "../shared/types.js" */
/** @import {Answer} from "./latest-answer.js" */
/** @import {Place} from "./canvas.js" */
/** @import {Drawing, Lead} from "./sketch.js" */
/** @import {Tool} from "./caption.js" */

/**
 * What ui/draw.py sends. The configuration never changes.
 * @typedef {{options: object, goals: [key: string, label: string][], outlines: Storyboard["outlines"]}} Config
 * @typedef {{isSearching?: boolean, lead?: Lead, error?: string}} LeadSearch
 * @typedef {{acknowledged: number, drawing: Drawing, answer: Answer, search: LeadSearch}} ServerState
 */

export class Editor {
  /**
   * @param {HTMLElement} root
   * @param {Config} config
   * @param {ServerState} state
   */
  constructor(root, { options, goals, outlines }, { drawing, answer, search }) {
    this.root = root;
    this.outlines = outlines;
    this.sketch = new Sketch(recall("undo-history") ?? [drawing]);
    /** The last drawing that Python has, or will have once the outbox is delivered. */
    this.posted = this.sketch.current;
    /** @type {Tool} */
    this.tool = this.sketch.current.lead || search.isSearching ? "lead" : "draw";
    /** The buttons Colors and Aim at regular. @type {{colors: boolean, aim: boolean}} */
    this.toggles = recall("editor") ?? { colors: true, aim: false };
    /** The vertices clicked so far, towards an edge or a switch. @type {string[]} */
    this.picks = [];
    this.error = "";
    this.isSearching = false;
    this.latestAnswer = new LatestAnswer(answer, () => this.show());
    this.canvas = new DrawingCanvas(find(root, ".canvas"), options, {
      onClick: (place) => this.edit(() => this.click(place)),
      onMove: (vertex) => this.edit(() => this.sketch.move(vertex)),
    });
    const askFor = (/** @type {string} */ goal) => this.edit(() => this.askPython("lead", goal));
    find(root, ".goals").replaceChildren(...goals.map(([goal, label]) => button(label, () => askFor(goal))));
    this.listen();
  }

  /**
   * Return what each button does, by its `data-action`.
   * @returns {Record<string, () => void>}
   */
  actions() {
    const { sketch, toggles } = this;
    return {
      draw: () => (this.tool = "draw"),
      erase: () => (this.tool = "erase"),
      switch: () => (this.tool = "switch"),
      lead: () => {
        sketch.amend({ lead: null });
        this.tool = "lead";
      },
      follow: () => sketch.followLead(),
      undo: () => sketch.undo(),
      redo: () => sketch.redo(),
      colors: () => (toggles.colors = !toggles.colors),
      aim: () => (toggles.aim = !toggles.aim),
      clear: () => {
        this.replaceDrawing(BLANK);
        this.tool = "draw";
      },
      use: () => post("watch the drawing"),
      workingP: () => post("p", this.latestAnswer.answer.workingP?.p),
      regular: () => this.askPython("regular"),
      tidy: () => this.askPython("tidy"),
      remove: () => this.byName("remove"),
    };
  }

  listen() {
    const root = this.root;
    const actions = this.actions();
    const act = (/** @type {string} */ action) => {
      this.picks = [];
      this.edit(actions[action]);
    };
    for (const control of this.buttons()) control.onclick = () => act(control.dataset.action ?? "");
    find(root, "form").onsubmit = (event) => {
      event.preventDefault();
      this.edit(() => this.byName(this.tool === "switch" ? "pick" : "add"));
    };
    root.onkeydown = (event) => {
      event.stopPropagation(); // or Streamlit's own shortcuts would fire
      if (event.key === "Escape") this.edit(() => (this.picks = []));
      if (event.target instanceof HTMLInputElement || !(event.ctrlKey || event.metaKey)) return;
      if (event.key === "z") act("undo");
      if (event.key === "Z" || event.key === "y") act("redo");
    };
  }

  buttons() {
    return [...this.root.querySelectorAll("button")].filter(({ dataset }) => dataset.action);
  }

  /**
   * Do what the visitor asked for, and post the drawing if that has changed it.
   * @param {() => unknown} action
   */
  edit(action) {
    const { sketch, posted } = this;
    this.error = "";
    action();
    if (sketch.current.vertices !== posted.vertices || sketch.current.edges !== posted.edges) {
      this.posted = sketch.current;
      post("edit", sketch.current);
      this.isSearching = false;
    }
    this.show();
  }

  /**
   * Post a message that starts slow work. An edit meanwhile ends that work.
   * @param {string} name
   * @param {string[]} values
   */
  askPython(name, ...values) {
    post(name, ...values);
    this.isSearching = true;
  }

  /**
   * Replace the whole drawing, as one step to undo.
   * @param {Partial<Drawing>} drawing
   */
  replaceDrawing(drawing) {
    this.picks = [];
    this.sketch.change(drawing);
    this.canvas.setVertices(this.sketch.current.vertices);
    this.canvas.fit();
  }

  /**
   * Take Python's state, unless it is from before our last message. Its graph may be another than the sketch's,
   * such as one from the sidebar.
   * @param {ServerState} state
   */
  receive({ acknowledged, drawing, answer, search: { isSearching = false, lead, error } }) {
    const { sketch } = this;
    if (!isUpToDate(acknowledged)) return this.show();
    if (!areAlike(drawing, sketch.current)) this.replaceDrawing(drawing);
    const { p, bounds } = drawing;
    sketch.amend(lead ? { p, bounds, lead } : { p, bounds });
    this.posted = sketch.current;
    this.isSearching = isSearching;
    this.latestAnswer.take(answer, sketch.current.version);
    if (error) this.error = error;
    if (lead || error) post("lead", ""); // the search is over, and must not be sent again
    this.show();
    if (lead) find(this.root, "[data-action=follow]").focus({ preventScroll: true });
  }

  /** @param {Place} place */
  click(place) {
    const { sketch, canvas, tool } = this;
    const name = canvas.vertexAt(place);
    const target = name === undefined ? canvas.edgeAt(place) : [name];
    this.root.focus({ preventScroll: true });
    if (tool === "erase" && target) sketch.remove(target);
    else if (tool === "switch" && target) this.pickToSwitch(target, target.length === 2);
    else if (tool === "draw") this.drawAt(place, name);
    else this.picks = [];
  }

  /**
   * Add a vertex on empty space, or pick the one that is there. Either is joined to a vertex picked before.
   * @param {Place} place
   * @param {string} [name] of the vertex that is there
   */
  drawAt(place, name) {
    const [from] = this.picks;
    this.picks = [];
    if (name === undefined) {
      const vertex = { name: this.sketch.unusedName(), ...place };
      this.sketch.add([vertex], from, vertex.name);
    } else if (from === undefined) this.picks = [name];
    else if (from !== name) this.sketch.add([], from, name);
  }

  /**
   * @param {string[]} names
   * @param {boolean} mayReverse
   */
  pickToSwitch(names, mayReverse) {
    const { picks, error = "" } = pickForASwitch(this.sketch, this.picks, names, mayReverse);
    this.picks = picks;
    this.error = error;
  }

  /**
   * Act on the vertex or the edge that the two text fields name.
   * @param {"add" | "remove" | "pick"} action
   */
  byName(action) {
    const { sketch } = this;
    const names = [...this.root.querySelectorAll("input")].map(({ value }) => value.trim()).filter(Boolean);
    const unknown = names.filter((name) => !sketch.hasVertex(name));
    if (!names.length) this.error = "Type one name for a vertex, or two for an edge.";
    else if (names[0] === names[1]) this.error = "An edge joins two different vertices.";
    else if (action === "add") this.addByName(names, unknown);
    else if (unknown.length) this.error = `There is no vertex ${spanOf(unknown[0])}.`;
    else if (action === "pick") this.pickToSwitch(names, false);
    else if (names.length === 2 && !sketch.hasEdge(names))
      this.error = `There is no edge ${edgeText(names)}.`;
    else sketch.remove(names);
  }

  /**
   * @param {string[]} names of a vertex, or of the ends of an edge
   * @param {string[]} unknown those of the names that the drawing does not have yet
   */
  addByName([u, v], unknown) {
    this.sketch.add(this.sketch.placeNewVertices(unknown), u, v);
    this.canvas.setVertices(this.sketch.current.vertices);
    if (unknown.length) this.canvas.fit();
  }

  show() {
    const { root, sketch, latestAnswer, tool, toggles } = this;
    const { lead, version } = sketch.current;
    const nextSwitch = tool === "lead" ? lead?.route[lead.taken] : undefined;
    latestAnswer.setShownVersion(version);
    this.canvas.show(sketch.current, latestAnswer.answer.picture, {
      colors: toggles.colors && latestAnswer.mayBeShown,
      marks: toggles.colors && latestAnswer.isCurrent,
      picks: nextSwitch ?? this.picks,
      isSwitch: tool !== "draw",
      shortOfDelta: toggles.aim ? [...sketch.degreeGaps().gaps.keys()] : [],
    });
    showAnswer(root, latestAnswer, this.outlines);
    find(root, ".size").replaceChildren(...typeset(sizeText(sketch, toggles.aim)));
    const hint = this.isSearching ? "Searching… You can draw on." : advice(tool, this.picks, lead);
    find(root, ".why").replaceChildren(...typeset(this.error || hint));
    find(root, ".why").classList.toggle("alert", Boolean(this.error));
    this.showButtons(Boolean(nextSwitch));
    remember("undo-history", sketch.recent);
    remember("editor", toggles);
  }

  /** @param {boolean} hasNextSwitch whether a lead offers a switch */
  showButtons(hasNextSwitch) {
    const { root, sketch, tool, latestAnswer } = this;
    const { vertices, lead } = sketch.current;
    const workingP = latestAnswer.isCurrent && tool !== "lead" ? latestAnswer.answer.workingP : undefined;
    const isEmpty = vertices.length === 0;
    const isAtTheEnd = sketch.index === sketch.history.length - 1;
    /** @type {Record<string, boolean>} */
    const disabled = {
      undo: sketch.index === 0,
      redo: isAtTheEnd,
      use: isEmpty,
      regular: isEmpty,
      tidy: isEmpty,
    };
    /** @type {Record<string, boolean>} */
    const hidden = { follow: !hasNextSwitch, workingP: !workingP, remove: tool === "switch" };
    /** @type {Record<string, boolean>} */
    const pressed = { draw: false, erase: false, switch: false, lead: false, [tool]: true, ...this.toggles };
    for (const control of this.buttons()) {
      const action = control.dataset.action ?? "";
      control.disabled = Boolean(disabled[action]);
      control.hidden = Boolean(hidden[action]);
      if (action in pressed) control.ariaPressed = String(pressed[action]);
    }
    find(root, ".goals").hidden = tool !== "lead" || Boolean(lead?.route.length);
    find(root, "[data-action=follow]").textContent = lead
      ? `Make switch ${lead.taken + 1} of ${lead.route.length}`
      : "";
    find(root, "[data-action=workingP]").textContent = workingP?.label ?? "";
    find(root, "[type=submit]").textContent = tool === "switch" ? "Pick by name" : "Add by name";
  }

  destroy() {
    this.latestAnswer.destroy();
    this.canvas.destroy();
  }
}
