// The player as a page of its own: the offline file, alone or in a frame of another page.

import { find } from "../shared/dom.js";
import { mountPlayer } from "./mount.js";

/** @import {Player} from "./player.js" */

/** Go to the place that the address names after its #, if it names one. @param {Player} player */
function followHash(player) {
  const wish = new URLSearchParams(location.hash.slice(1));
  const name = (wish.get("stage") ?? wish.get("at"))?.toLowerCase();
  const named = player.story.steps.findIndex(
    ({ stage, stepId }) => name === stage.toLowerCase() || name === stepId,
  );
  const index = named >= 0 ? named : Number(wish.get("step")) - 1;
  if (Number.isInteger(index) && index >= 0) player.jump(index);
}

/** In a frame, the wheel and a finger scroll the page around it until the player is clicked. @param {HTMLElement} root */
function waitForAClick(root) {
  root.classList.add("framed", "asleep");
  for (const sign of ["click", "focusin"]) root.addEventListener(sign, () => root.classList.remove("asleep"));
  window.addEventListener("blur", () => root.classList.add("asleep"));
}

const pagePlayer = mountPlayer({
  data: JSON.parse(find(document, "#run").textContent ?? ""),
  parentElement: document.body,
});
followHash(pagePlayer);
window.addEventListener("hashchange", () => followHash(pagePlayer));
if (window.top !== window) waitForAClick(pagePlayer.root);
