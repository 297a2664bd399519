// The player as a page of its own: the offline file, alone or in a frame of another page.

import { find } from "../shared/dom.js";
import { mountPlayer } from "./mount.js";

/** @import {Player} from "./player.js" */

/**
 * Go to the step that the address names after its #, as in #stage=Coloring, #step=12, or #at=4.2-3 with
 * a step's id.
 * @param {Player} player
 */
function followHash(player) {
  const query = new URLSearchParams(location.hash.slice(1));
  const name = (query.get("stage") ?? query.get("at"))?.toLowerCase();
  const named = player.story.steps.findIndex(
    ({ stage, stepId }) => name === stage.toLowerCase() || name === stepId,
  );
  const index = named >= 0 ? named : Number(query.get("step")) - 1;
  if (Number.isInteger(index) && index >= 0) player.jump(index);
}

/**
 * In a frame, leave wheel and touch scrolling to the page around it, except from a click on the player
 * until the frame loses the focus. The style sheet acts on the classes.
 * @param {HTMLElement} root
 */
function waitForAClick(root) {
  root.classList.add("framed", "not-yet-clicked");
  for (const type of ["click", "focusin"])
    root.addEventListener(type, () => root.classList.remove("not-yet-clicked"));
  window.addEventListener("blur", () => root.classList.add("not-yet-clicked"));
}

const pagePlayer = mountPlayer({
  data: JSON.parse(find(document, "#run").textContent ?? ""),
  parentElement: document.body,
});
followHash(pagePlayer);
window.addEventListener("hashchange", () => followHash(pagePlayer));
if (window.top !== window) waitForAClick(pagePlayer.root);
