// An invisible component that reports the player's step to Python, which needs it while the exports are open.

import { follow, whereabouts } from "../shared/whereabouts.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount} mount */
export default function mountReport({ data, parentElement, setStateValue }) {
  const host = /** @type {Mount["parentElement"] & {reported?: string}} */ (parentElement);
  return follow(host, () => {
    const now = whereabouts();
    if (!now || now.visit !== data.visit || host.reported === JSON.stringify(now)) return;
    host.reported = JSON.stringify(now);
    setStateValue("whereabouts", { ...now, dragged: now.dragged[now.layout] ?? {} });
  });
}
