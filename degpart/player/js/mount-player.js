// The player's entry point, for Streamlit and for the offline page.

import { find, keep } from "./dom.js";
import { Player } from "./player.js";
import { surroundingTheme } from "./theme.js";
import { announce, whereabouts } from "./whereabouts.js";

/** @import {Mount} from "./types.js" */

/**
 * Only the Walkthrough's player has a `visit`, and only its moves are announced.
 * @param {Mount} mount
 */
export default function mountPlayer({ data, parentElement }) {
  const { key, visit, size } = data;
  const host = find(parentElement, ".host");
  const player = keep(host, `${key} ${visit}`, (root) => {
    const last = visit ? whereabouts() : null;
    const before = last?.key === key ? last : null;
    root.classList.add(size);
    const made = new Player(root, JSON.parse(data.story), {
      step: before && before.visit === visit ? before.step : data.step,
      dragged: before?.dragged,
      ownsKeys: size !== "compact",
      onMove: ({ timeline, picture, settings }) => {
        const place = { step: timeline.index + 1, view: picture.viewIndex, dragged: picture.dragged };
        if (visit) announce({ key, visit, theme: root.dataset.theme ?? "light", settings, ...place });
      },
    });
    // The settings carry over to another run, but the answers do not.
    if (last) made.restore(before ? last.settings : { ...last.settings, results: [] });
    return made;
  });
  const theme = surroundingTheme(host);
  if (player.root.dataset.around !== theme) player.setTheme(theme); // else keep the user's own choice
  player.root.dataset.around = theme;
}
