// The player's entry point, for Streamlit and for the offline page.

import { find, keep } from "../shared/dom.js";
import { fillTheWindow } from "../shared/page-layout.js";
import { linkToRule } from "./rule-link.js";
import { Player } from "./player.js";
import { surroundingTheme } from "../shared/theme.js";
import { MAIN_PLAYER, announce, lastPosition } from "../shared/positions.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount} mount */
export default function mountInStreamlit(mount) {
  mountPlayer(mount);
}

/**
 * A player that has a name keeps its position in the tab. It goes on from there until Python gives it a new
 * `opening`, and even then if it `resumes`.
 * @param {Mount} mount
 */
export function mountPlayer({ data, parentElement }) {
  const { key, name, opening, size } = data;
  const host = find(parentElement, ".host");
  const player = keep(host, `${key} ${opening}`, (root) => {
    const sinceTheOpening = lastPosition({ player: name, opening });
    const before = lastPosition({ player: name, key });
    const earlier = name === MAIN_PLAYER ? lastPosition({ player: name }) : before;
    root.classList.add(size);
    if (size === "full") fillTheWindow(host);
    const rules = new Map(data.rules);
    let linked = "";
    const made = new Player(root, JSON.parse(data.story), {
      // By stepId, since the storyboard of a run grows when the run is settled.
      step: (data.resumes ? before : sinceTheOpening)?.stepId ?? data.step,
      dragged: before?.dragged,
      ownsKeys: size !== "compact",
      onMove: ({ timeline, picture, settings }) => {
        const { index, story, step } = timeline;
        if (step.rule !== linked) linkToRule(root, step.rule, rules.get(step.rule));
        linked = step.rule;
        const [layout, { dragged }] = [picture.whole?.layout ?? -1, picture];
        const place = { step: index + 1, stepId: story.steps[index].stepId, layout, dragged };
        const theme = root.dataset.theme ?? "light";
        if (name) announce({ player: name, key, opening, theme, settings, ...place });
      },
    });
    // In the Walkthrough the settings carry over to another run, but the answers do not.
    if (earlier) made.restore({ ...earlier.settings, results: before?.settings.results ?? [] });
    return made;
  });
  const theme = surroundingTheme(host);
  if (player.root.dataset.around !== theme) player.setTheme(theme); // else keep the user's own choice
  player.root.dataset.around = theme;
  return player;
}
