// The player's entry point, for Streamlit and for the offline page.

import { find, keep } from "./dom.js";
import { Player } from "./player.js";
import { surroundingTheme } from "./theme.js";

/** @import {Mount} from "./types.js" */

/** @param {Mount} mount */
export default function mountPlayer({ data, parentElement }) {
  const host = find(parentElement, ".host");
  const player = keep(host, data.key, (root) => {
    root.classList.add(data.size);
    return new Player(root, JSON.parse(data.story), data);
  });
  const theme = surroundingTheme(host);
  if (host.dataset.around !== `${data.key} ${theme}`) player.setTheme(theme); // else keep the user's choice
  host.dataset.around = `${data.key} ${theme}`;
}
