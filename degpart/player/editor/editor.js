// The editor's tools. An edit changes the sketch at once, and is posted to Python, which makes it the current
// graph. When Python has heard every edit and yet has another graph, the sketch takes that as a step to undo.

import { Answers } from "./answers.js";
import { button, find, spanOf, typeset } from "../shared/dom.js";
import { DrawingCanvas } from "./canvas.js";
import { BLANK, Sketch, areAlike } from "./sketch.js";
import { edgeText, pickForASwitch } from "./switching.js";
import { isAllHeard, post } from "../shared/outbox.js";
import { recall, remember } from "../shared/storage.js";
import { advice, showAnswer, sizeText } from "./caption.js";

/** @import {Storyboard} from "../shared/types.js" */
/** @import {Answer} from "./answers.js" */
/** @import {Place} from "./canvas.js" */
/** @import {Drawing, Lead} from "./sketch.js" */
/** @import {Tool} from "./caption.js" */

/**
 * @typedef {{options: object, goals: [string, string][], outlines: Storyboard["outlines"]}} Setting
 * @typedef {{isSearching?: boolean, lead?: Lead, complaint?: string}} Search for a lead
 * @typedef {{heard: number, drawing: Drawing, answer: Answer, search: Search}} Current what Python shows
 */

export class Editor {
  /**
   * @param {HTMLElement} root
   * @param {Setting} setting
   * @param {Current} current
   */
  constructor(root, { options, goals, outlines }, { drawing, answer, search }) {
    this.root = root;
    this.outlines = outlines;
    this.sketch = new Sketch(recall("sketches") ?? [drawing]);
    /** The last drawing that Python has, or will have once it has heard. */
    this.posted = this.sketch.now;
    /** @type {Tool} */
    this.tool = this.sketch.now.lead || search.isSearching ? "lead" : "draw";
    /** @type {{colors: boolean, aim: boolean}} */
    this.switches = recall("editor") ?? { colors: true, aim: false };
    /** The vertices clicked so far, towards an edge or a switch. @type {string[]} */
    this.picks = [];
    this.complaint = "";
    this.isSearching = false;
    this.answers = new Answers(answer, () => this.show());
    this.canvas = new DrawingCanvas(find(root, ".canvas"), options, {
      onClick: (place) => this.edit(() => this.click(place)),
      onMove: (dot) => this.edit(() => this.sketch.move(dot)),
    });
    const askFor = (/** @type {string} */ goal) => this.edit(() => this.search("lead", goal));
    find(root, ".goals").replaceChildren(...goals.map(([goal, label]) => button(label, () => askFor(goal))));
    this.listen();
  }

  listen() {
    const { root, sketch } = this;
    const take = (/** @type {Tool} */ tool) => (this.tool = tool);
    /** @type {Record<string, () => void>} */
    const actions = {
      draw: () => take("draw"),
      erase: () => take("erase"),
      switch: () => take("switch"),
      lead: () => {
        sketch.amend({ lead: null });
        take("lead");
      },
      follow: () => sketch.follow(),
      undo: () => sketch.travel(-1),
      redo: () => sketch.travel(1),
      colors: () => (this.switches.colors = !this.switches.colors),
      aim: () => (this.switches.aim = !this.switches.aim),
      clear: () => {
        this.startFrom(BLANK);
        take("draw");
      },
      use: () => post("watch the drawing"),
      wayOut: () => post("p", this.answers.answer.wayOut?.p),
      regular: () => this.search("regular"),
      tidy: () => this.search("tidy"),
      remove: () => this.byName("remove"),
    };
    const act = (/** @type {string} */ action) => {
      this.picks = [];
      this.edit(actions[action]);
    };
    for (const control of this.controls()) control.onclick = () => act(control.dataset.action ?? "");
    find(root, "form").onsubmit = (event) => {
      event.preventDefault();
      this.edit(() => this.byName(this.tool === "switch" ? "pick" : "add"));
    };
    root.onkeydown = (event) => {
      event.stopPropagation(); // or Streamlit's own shortcuts would fire
      if (event.key === "Escape") this.edit(() => (this.picks = []));
      if (event.target instanceof HTMLInputElement || !(event.ctrlKey || event.metaKey)) return;
      if ("zZy".includes(event.key)) act(event.key === "z" ? "undo" : "redo");
    };
  }

  controls() {
    return [...this.root.querySelectorAll("button")].filter(({ dataset }) => dataset.action);
  }

  /** Do what the visitor asked for, and post the drawing if that has changed it. @param {() => unknown} action */
  edit(action) {
    const { sketch, posted } = this;
    this.complaint = "";
    action();
    if (sketch.now.dots !== posted.dots || sketch.now.links !== posted.links) {
      post("edit", (this.posted = sketch.now));
      this.isSearching = false;
    }
    this.show();
  }

  /**
   * Leave slow work to Python. An edit meanwhile ends it.
   * @param {string} name
   * @param {string[]} values
   */
  search(name, ...values) {
    post(name, ...values);
    this.isSearching = true;
  }

  /** @param {Partial<Drawing>} drawing */
  startFrom(drawing) {
    this.picks = [];
    this.sketch.change(drawing);
    this.canvas.seat(this.sketch.now.dots);
    this.canvas.fit();
  }

  /** @param {Current} current */
  receive({ heard, drawing, answer, search: { isSearching = false, lead, complaint } }) {
    const { sketch } = this;
    if (!isAllHeard(heard)) return this.show();
    if (!areAlike(drawing, sketch.now)) this.startFrom(drawing);
    sketch.amend({ p: drawing.p, ...(lead && { lead }) });
    [this.posted, this.isSearching] = [sketch.now, isSearching];
    this.answers.take(answer, sketch.now.edition);
    if (complaint) this.complaint = complaint;
    if (lead || complaint) post("lead", "");
    this.show();
    if (lead) find(this.root, "[data-action=follow]").focus({ preventScroll: true });
  }

  /** @param {Place} place */
  click(place) {
    const { sketch, canvas, tool } = this;
    const name = canvas.vertexAt(place);
    const target = name === undefined ? canvas.edgeAt(place) : [name];
    this.root.focus({ preventScroll: true });
    if (tool === "erase" && target) sketch.remove(target[0], target[1]);
    else if (tool === "switch" && target) this.pick(target, target.length === 2);
    else if (tool === "draw") this.drawAt(place, name);
    else this.picks = [];
  }

  /**
   * @param {Place} place
   * @param {string} [name] of the vertex that is there
   */
  drawAt(place, name) {
    const [from] = this.picks.splice(0);
    if (name === undefined) {
      const dot = { name: this.sketch.freshName(), ...place };
      this.sketch.add([dot], from, dot.name);
    } else if (from === undefined) this.picks = [name];
    else if (from !== name) this.sketch.add([], from, name);
  }

  /**
   * @param {string[]} names
   * @param {boolean} mayTurn
   */
  pick(names, mayTurn) {
    const { picks, complaint = "" } = pickForASwitch(this.sketch, this.picks, names, mayTurn);
    [this.picks, this.complaint] = [picks, complaint];
  }

  /** @param {"add" | "remove" | "pick"} deed */
  byName(deed) {
    const { sketch } = this;
    const typed = [...this.root.querySelectorAll("input")].map(({ value }) => value.trim()).filter(Boolean);
    const [u, v] = typed;
    const missing = typed.filter((name) => !sketch.has(name));
    if (!u) this.complaint = "Type one name for a vertex, or two for an edge.";
    else if (u === v) this.complaint = "An edge joins two different vertices.";
    else if (deed !== "add" && missing.length) this.complaint = `There is no vertex ${spanOf(missing[0])}.`;
    else if (deed === "pick") this.pick(typed, false);
    else if (deed === "remove" && v && !sketch.joins(typed))
      this.complaint = `There is no edge ${edgeText(typed)}.`;
    else if (deed === "remove") sketch.remove(u, v);
    else {
      sketch.add(sketch.freeDots(missing), u, v);
      this.canvas.seat(sketch.now.dots);
      if (missing.length) this.canvas.fit();
    }
  }

  show() {
    const { root, sketch, answers, tool, switches } = this;
    answers.expect(sketch.now.edition);
    const { lead } = sketch.now;
    const next = tool === "lead" ? lead?.route[lead.taken] : undefined;
    this.canvas.show(sketch.now, answers.answer.picture, {
      colors: switches.colors && (answers.isCurrent || answers.lingers),
      marks: switches.colors && answers.isCurrent,
      picks: next ?? this.picks,
      isSwitch: tool !== "draw",
      short: switches.aim ? [...sketch.shortfall().short.keys()] : [],
    });
    showAnswer(root, answers, this.outlines);
    find(root, ".size").replaceChildren(...typeset(sizeText(sketch, switches.aim)));
    const hint = this.isSearching ? "Searching… You can draw on." : advice(tool, this.picks, lead);
    find(root, ".why").replaceChildren(...typeset(this.complaint || hint));
    find(root, ".why").classList.toggle("alert", Boolean(this.complaint));
    this.showControls(Boolean(next));
    remember("sketches", sketch.recent);
    remember("editor", switches);
  }

  /** @param {boolean} isLeading */
  showControls(isLeading) {
    const { root, sketch, tool, answers } = this;
    const { dots, lead } = sketch.now;
    const wayOut = answers.isCurrent && tool !== "lead" ? answers.answer.wayOut : undefined;
    /** @type {Record<string, boolean>[]} */
    const [idle, hidden, pressed] = [
      {
        undo: !sketch.at,
        redo: sketch.at === sketch.history.length - 1,
        use: !dots.length,
        regular: !dots.length,
        tidy: !dots.length,
      },
      { follow: !isLeading, wayOut: !wayOut, remove: tool === "switch" },
      { draw: false, erase: false, switch: false, lead: false, [tool]: true, ...this.switches },
    ];
    for (const control of this.controls()) {
      const action = control.dataset.action ?? "";
      [control.disabled, control.hidden] = [Boolean(idle[action]), Boolean(hidden[action])];
      if (action in pressed) control.ariaPressed = String(pressed[action]);
    }
    find(root, ".goals").hidden = tool !== "lead" || Boolean(lead?.route.length);
    find(root, "[data-action=follow]").textContent =
      lead && `Make switch ${lead.taken + 1} of ${lead.route.length}`;
    find(root, "[data-action=wayOut]").textContent = wayOut?.label ?? "";
    find(root, "[type=submit]").textContent = tool === "switch" ? "Pick by name" : "Add by name";
  }

  destroy() {
    this.answers.end();
    this.canvas.destroy();
  }
}
