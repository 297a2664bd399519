// An invisible component that follows the player. With `data.query` it keeps the address bar on the current
// run and step; without, it reports the step to Python, which needs it only while the exports are open.

import { MOVED, whereabouts } from "./whereabouts.js";

/** @import {Mount} from "./types.js" */

const SETTLE_MS = 120; // browsers refuse a flood of history changes

/** @param {Mount} mount */
export default function mountAddress({ data, parentElement, setStateValue }) {
  const host = /** @type {Mount["parentElement"] & {stop?: () => void, reported?: string}} */ (parentElement);
  const update = () => {
    const now = whereabouts();
    const current = now?.visit === data.visit ? now : null;
    if (data.query) {
      const start = current?.step ?? data.start;
      const place =
        start === 1 ? "" : `&${typeof start === "number" ? "step" : "stage"}=${encodeURIComponent(start)}`;
      history.replaceState(history.state, "", `?${data.query}${place}`);
    } else if (current && host.reported !== JSON.stringify(current)) {
      host.reported = JSON.stringify(current);
      setStateValue("whereabouts", { ...current, dragged: current.dragged[current.view] ?? {} });
    }
  };
  let timer = 0;
  const soon = () => {
    clearTimeout(timer);
    timer = window.setTimeout(update, SETTLE_MS);
  };
  host.stop?.();
  host.stop = () => {
    clearTimeout(timer);
    window.removeEventListener(MOVED, soon);
  };
  window.addEventListener(MOVED, soon);
  update();
  soon();
  return host.stop;
}
