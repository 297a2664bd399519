// The player's entry point, for Streamlit and for the offline page.

import { find, keepInstance } from "../shared/dom.js";
import { fillTheWindow } from "../shared/page-layout.js";
import { linkToRule } from "./rule-link.js";
import { Player } from "./player.js";
import { surroundingTheme } from "../shared/theme.js";
import { MAIN_PLAYER } from "../shared/constants.js";
import { lastPosition, recordPosition } from "../shared/positions.js";

/** @import {Mount} from "../shared/types.js" */

/**
 * What ui/widgets/components.py, or the offline page, hands to the player.
 * @typedef {object} PlayerData
 * @property {string} story the storyboard as JSON
 * @property {string} key its hash
 * @property {string} name under which the tab stores the player's position. Without one, it is not stored.
 * @property {number | string} opening when this changes, the player goes to `step` and forgets where it was
 * @property {number | string} step a number from 1, a step's id or a stage
 * @property {boolean} [resumes] whether to go on from the stored position even at a new `opening`
 * @property {string} size "full" fills the window, and "compact" is for a figure in a text
 * @property {[key: string, question: string][]} [rules] the What if? rules that captions may link to
 */

/**
 * Streamlit would call any return value as a clean-up function, so this returns none.
 * @param {Mount} mount
 */
export default function mountInStreamlit(mount) {
  mountPlayer(mount);
}

/** @param {Mount} mount */
export function mountPlayer({ data, parentElement }) {
  const host = find(parentElement, ".host");
  const player = keepInstance(host, `${data.key} ${data.opening}`, (root) => {
    root.classList.add(data.size);
    if (data.size === "full") fillTheWindow(host);
    return createPlayer(root, data);
  });
  const theme = surroundingTheme(host);
  if (player.root.dataset.around !== theme) player.setTheme(theme); // else keep the user's own choice
  player.root.dataset.around = theme;
  return player;
}

/**
 * Create a player, at the position and with the settings that the tab has stored for it.
 * @param {HTMLElement} root
 * @param {PlayerData} data
 */
function createPlayer(root, data) {
  const { key, name, opening } = data;
  const onThisStory = lastPosition({ player: name, key });
  const toResume = data.resumes ? onThisStory : lastPosition({ player: name, opening });
  // The Walkthrough's settings carry over to another run, but its answers do not.
  const settings = (name === MAIN_PLAYER ? lastPosition({ player: name }) : onThisStory)?.settings;
  const player = new Player(root, JSON.parse(data.story), {
    // By id, since a storyboard gains steps when its run is settled. The steps of a figure have no id.
    step: toResume ? toResume.stepId || toResume.step : data.step,
    dragged: onThisStory?.dragged,
    ownsKeys: data.size !== "compact",
    onMove: moveListener(root, data),
  });
  if (settings) player.restore({ ...settings, results: onThisStory?.settings.results ?? [] });
  return player;
}

/**
 * Return a function that updates the caption's link to a rule, and stores the player's position.
 * @param {HTMLElement} root
 * @param {PlayerData} data
 * @returns {(player: Player) => void}
 */
function moveListener(root, { key, name, opening, rules }) {
  const questions = new Map(rules);
  let linkedRule = "";
  return ({ timeline, picture, settings }) => {
    const { index, story, step } = timeline;
    if (step.rule !== linkedRule) linkToRule(root, step.rule, questions.get(step.rule));
    linkedRule = step.rule;
    if (!name) return;
    const place = { step: index + 1, stepId: story.steps[index].stepId };
    const view = {
      layout: picture.whole?.layout ?? -1,
      dragged: picture.dragged,
      theme: root.dataset.theme ?? "light",
    };
    recordPosition({ player: name, key, opening, settings, ...place, ...view });
  };
}
