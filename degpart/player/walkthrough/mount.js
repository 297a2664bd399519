// The player's entry point, for Streamlit and for the offline page.

import { find, keep } from "../shared/dom.js";
import { fillTheWindow } from "../shared/window.js";
import { linkToRule } from "./rule-link.js";
import { Player } from "./player.js";
import { surroundingTheme } from "../shared/theme.js";
import { announce, whereabouts } from "../shared/whereabouts.js";

/** @import {Mount} from "../shared/types.js" */

/** @param {Mount} mount */
export default function mountInStreamlit(mount) {
  mountPlayer(mount);
}

/**
 * Only the Walkthrough's player has a `visit`, and only its moves are announced.
 * @param {Mount} mount
 */
export function mountPlayer({ data, parentElement, setTriggerValue }) {
  const { key, visit, size } = data;
  /** @type {HTMLElement & {openRule?: (rule: string) => void}} */
  const host = find(parentElement, ".host");
  host.openRule = (rule) => setTriggerValue("rule", rule);
  const player = keep(host, `${key} ${visit}`, (root) => {
    const last = visit ? whereabouts() : null;
    const before = last?.key === key ? last : null;
    root.classList.add(size);
    if (size === "full") fillTheWindow(host);
    const rules = new Map(data.rules);
    let linked = "";
    const made = new Player(root, JSON.parse(data.story), {
      step: before && before.visit === visit ? before.step : data.step,
      dragged: before?.dragged,
      ownsKeys: size !== "compact",
      onMove: ({ timeline, picture, settings }) => {
        const { index, story, step } = timeline;
        if (step.rule !== linked)
          linkToRule(root, step.rule, rules.get(step.rule), (rule) => host.openRule?.(rule));
        linked = step.rule;
        const [layout, { dragged }] = [picture.whole?.layout ?? -1, picture];
        const place = { step: index + 1, moment: story.steps[index].moment, layout, dragged };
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
  return player;
}
