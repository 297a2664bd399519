// The editor's tools. An edit changes the sketch at once, and Python is then asked what comes of it.

import { Dialog } from "./dialog.js";
import { button, find, spanOf, typeset } from "../shared/dom.js";
import { Easel } from "./easel.js";
import { BLANK, Sketch, resumed } from "./sketch.js";
import { edgeText, pickForASwitch } from "./switching.js";
import { recall, remember } from "../shared/whereabouts.js";
import { advice, showAnswer, sizeText } from "./words.js";

/** @import {Mount, Storyboard} from "../shared/types.js" */
/** @import {Answer} from "./dialog.js" */
/** @import {Place} from "./easel.js" */
/** @import {Drawing} from "./sketch.js" */
/** @import {Tool} from "./words.js" */

/**
 * @typedef {{options: object, current: Drawing | null, opening: Drawing, goals: [string, string][],
 *   outlines: Storyboard["outlines"]}} Setting
 */

export class Editor {
  /**
   * @param {HTMLElement} root
   * @param {Setting} setting
   * @param {Answer} blank
   */
  constructor(root, { options, current, opening, goals, outlines }, blank) {
    this.root = root;
    this.current = current;
    this.outlines = outlines;
    const earlier = recall("drawing");
    this.sketch = new Sketch(earlier ? resumed(earlier, current) : opening);
    /** A mere look at a graph is no work to keep. */
    this.untouched = earlier ? null : this.sketch.now;
    /** @type {Tool} */
    this.tool = "draw";
    /** @type {{colors: boolean, aim: boolean}} */
    this.switches = recall("editor") ?? { colors: true, aim: false };
    /** The vertices clicked so far, towards an edge or a switch. @type {string[]} */
    this.picks = [];
    this.complaint = "";
    /** @type {Mount["setTriggerValue"]} */
    this.trigger = () => {};
    this.dialog = new Dialog(blank, () => this.show());
    this.easel = new Easel(find(root, ".canvas"), options, {
      onClick: (place) => this.edit(() => this.click(place)),
      onMove: (dot) => this.edit(() => this.sketch.move(dot)),
    });
    const wishFor = (/** @type {string} */ goal) => this.edit(() => this.dialog.ask(this.sketch.now, goal));
    find(root, ".goals").replaceChildren(...goals.map(([goal, label]) => button(label, () => wishFor(goal))));
    this.listen();
  }

  listen() {
    const { root, sketch, dialog } = this;
    const take = (/** @type {Tool} */ tool) => (this.tool = tool);
    /** @type {Record<string, () => void>} */
    const actions = {
      draw: () => take("draw"),
      erase: () => take("erase"),
      switch: () => take("switch"),
      lead: () => {
        sketch.lead(null);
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
      current: () => this.lookAtTheCurrent(),
      use: () => {
        dialog.ask(sketch.now, ""); // a wish granted now would ask again, and so call the page back
        this.trigger("drawing", sketch.now);
      },
      wayOut: () => this.trigger("p", dialog.answer.wayOut?.p),
      regular: () => dialog.ask(sketch.now, "regular"),
      tidy: () => dialog.ask(sketch.now, "tidy"),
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

  /** @param {() => unknown} action */
  edit(action) {
    this.complaint = "";
    action();
    this.show();
  }

  /** @param {Partial<Drawing>} drawing */
  startFrom(drawing) {
    this.picks = [];
    this.sketch.change(drawing);
    this.easel.seat(this.sketch.now.dots);
    this.easel.fit();
  }

  lookAtTheCurrent() {
    if (!this.current)
      return void (this.complaint = "That graph is too large to draw. The Walkthrough has it.");
    this.startFrom(this.current);
    this.untouched = this.sketch.now;
  }

  /**
   * @param {Drawing | null} current another one if a graph has just been chosen in the sidebar
   * @param {Answer} answer
   */
  receive(current, answer) {
    const { dialog, sketch } = this;
    const isTaken = dialog.take(answer);
    const { redrawn, lead, complaint } = (isTaken && answer.granted) || {};
    if (redrawn) this.startFrom(redrawn);
    if (lead) sketch.lead(lead);
    if (complaint) {
      this.complaint = complaint;
      dialog.ask(sketch.now, ""); // or a new session would try the wish again
    }
    if (current?.origin !== this.current?.origin) {
      this.current = current;
      this.lookAtTheCurrent();
    }
    this.show();
    if (lead) find(this.root, "[data-action=follow]").focus({ preventScroll: true });
  }

  /** @param {Place} place */
  click(place) {
    const { sketch, easel, tool } = this;
    const name = easel.vertexAt(place);
    const target = name === undefined ? easel.edgeAt(place) : [name];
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
      this.easel.seat(sketch.now.dots);
      if (missing.length) this.easel.fit();
    }
  }

  show() {
    const { root, sketch, dialog, tool, switches } = this;
    if (sketch.now !== dialog.question?.drawing) dialog.ask(sketch.now, "");
    const { lead } = sketch.now;
    const next = tool === "lead" ? lead?.route[lead.taken] : undefined;
    this.easel.show(sketch.now, dialog.answer.picture, {
      colors: switches.colors && (dialog.isCurrent || dialog.lingers),
      marks: switches.colors && dialog.isCurrent,
      picks: next ?? this.picks,
      isSwitch: tool !== "draw",
      short: switches.aim ? [...sketch.shortfall().short.keys()] : [],
    });
    showAnswer(root, dialog, this.outlines);
    find(root, ".size").replaceChildren(...typeset(sizeText(sketch, switches.aim)));
    const hint = dialog.question?.wish ? "Searching… You can draw on." : advice(tool, this.picks, lead);
    find(root, ".why").replaceChildren(...typeset(this.complaint || hint));
    find(root, ".why").classList.toggle("alert", Boolean(this.complaint));
    this.showControls(Boolean(next));
    remember("drawing", sketch.now === this.untouched ? null : sketch.now);
    remember("editor", switches);
  }

  /** @param {boolean} isLeading */
  showControls(isLeading) {
    const { root, sketch, tool, dialog } = this;
    const { dots, lead } = sketch.now;
    const wayOut = dialog.isCurrent && tool !== "lead" ? dialog.answer.wayOut : undefined;
    /** @type {Record<string, boolean>[]} */
    const [idle, hidden, pressed] = [
      {
        undo: !sketch.at,
        redo: sketch.at === sketch.history.length - 1,
        use: !dots.length,
        regular: !dots.length,
        tidy: !dots.length,
        current: !this.current,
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
    this.dialog.end();
    this.easel.destroy();
  }
}
