// An invisible component that holds the visitor's session for the server, which forgets it at a restart and
// after two minutes offline. It stands twice on a page: at the top, to hand the memory back before Python
// shows anything, and at the bottom, to take the new one.

import { recall, remember } from "../shared/whereabouts.js";

/** @import {Mount} from "../shared/types.js" */

/**
 * It outlasts the component, which is made anew on every page.
 * @typedef {object} Keeper
 * @property {string} memory
 * @property {Mount["setStateValue"]} send
 * @property {number} awaited the time of the last return, until Python has answered it
 */

const LONGEST_WAIT_MS = 30_000;

function startKeeping() {
  /** @type {Keeper} */
  const keeper = { memory: "", send() {}, awaited: 0 };
  const app = document.querySelector("[data-test-connection-state]");
  let timer = 0;
  const onChange = () => {
    const isBack = app?.getAttribute("data-test-connection-state") === "CONNECTED";
    // Offline, this is only noted. It then goes along with any run that Streamlit itself asks for.
    keeper.send("returned", { memory: keeper.memory, time: (keeper.awaited = Date.now()) });
    // A new session knows no button until it has run the page, and would drop a click.
    document.body.inert = isBack;
    clearTimeout(timer);
    timer = window.setTimeout(() => (document.body.inert = false), LONGEST_WAIT_MS);
  };
  if (app) new MutationObserver(onChange).observe(app, { attributeFilter: ["data-test-connection-state"] });
  return keeper;
}

/**
 * Streamlit sends the changes of one moment together, and runs only the fragment of the first. A click that
 * crosses this one would show no effect, so Python is told to run the whole page.
 * @param {string} memory
 * @param {Mount["setTriggerValue"]} trigger
 */
function handBack(memory, trigger) {
  const moment = new AbortController();
  for (const input of ["click", "keydown"]) {
    document.addEventListener(input, () => trigger("crossed", true), { capture: true, signal: moment.signal });
  }
  trigger("reloaded", memory);
  setTimeout(() => moment.abort());
}

/** @param {Mount} mount */
export default function mountKeeper({ data, setStateValue, setTriggerValue }) {
  const keeper = (window.degpartKeeper ??= startKeeping());
  if (!data.memory) return void (keeper.send = setStateValue);
  keeper.memory = data.memory;
  if (data.returned === keeper.awaited) document.body.inert = false;
  const stored = recall("memory");
  if (stored && stored.session !== data.session) handBack(stored.memory, setTriggerValue);
  else remember("memory", { session: data.session, memory: data.memory });
}
