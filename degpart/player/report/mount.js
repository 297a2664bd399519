// An invisible component that reports the player's step to Python, which needs it while the exports are open.

import { post } from "../shared/outbox.js";
import { MAIN_PLAYER } from "../shared/constants.js";
import { onPositionChange, lastPosition } from "../shared/positions.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount} mount */
export default function mountReport({ data, parentElement }) {
  const host = /** @type {Mount["parentElement"] & {reported?: string}} */ (parentElement);
  return onPositionChange(host, () => {
    const now = lastPosition({ player: MAIN_PLAYER, opening: data.opening });
    if (!now || host.reported === JSON.stringify(now)) return;
    host.reported = JSON.stringify(now);
    const { opening, step, theme, settings, dragged, layout } = now;
    const cost = settings.toggles.includes("cost");
    post("player", { opening, step, theme, view: settings.view, cost, dragged: dragged[layout] ?? {} });
  });
}
