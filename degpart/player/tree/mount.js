// The decision tree: questions down the left, each case a leaf, and beside it the case that is chosen.

import { button, element, find, keep, typeset } from "../shared/dom.js";
import { applyTheme, surroundingTheme } from "../shared/theme.js";

/** @import {Mount} from "../shared/types.js" */

/**
 * @typedef {{name: string, title: string, answer: string, condition: string, idea: string, deltas: number[],
 *   pictures: Record<string, string>}} Leaf
 * @typedef {{question: string, where: string, onward: string, leaves: Leaf[]}} Fork
 */

/**
 * @param {HTMLElement} root
 * @param {Leaf} leaf
 */
function describe(root, { name, title, condition, idea, deltas, pictures }) {
  find(root, ".what").textContent = title;
  find(root, ".condition").replaceChildren(...typeset(condition));
  find(root, ".idea").replaceChildren(...typeset(idea));
  const select = /** @type {HTMLSelectElement} */ (find(root, "select"));
  const options = deltas.map(
    (delta) => new Option(`${delta}`, `${delta}`, false, `${delta}` === select.value),
  );
  select.replaceChildren(...options);
  select.dataset.leaf = name;
  const image = /** @type {HTMLImageElement} */ (find(root, "img"));
  image.src = `data:image/svg+xml,${encodeURIComponent(pictures[root.dataset.theme ?? "light"])}`;
  image.alt = `A graph that reaches the case “${title}”`;
  for (const choice of root.querySelectorAll(".case"))
    choice.ariaPressed = String(choice.textContent === title);
}

/** @param {Mount} mount */
export default function mountTree({ data, parentElement, setTriggerValue }) {
  /** @type {{forks: Fork[], taken: string[]}} */
  const { forks, taken } = data;
  const { root } = keep(find(parentElement, ".host"), "tree", (root) => ({ root, destroy() {} }));
  applyTheme(root, surroundingTheme(root), data.palettes);
  find(root, ".watch").onsubmit = (event) => {
    const { dataset, value } = /** @type {HTMLSelectElement} */ (find(root, "select"));
    event.preventDefault();
    setTriggerValue("opened", [dataset.leaf, Number(value)]);
  };
  const lit = (/** @type {boolean} */ on) => (on ? " lit" : "");
  const deepest = Math.max(
    ...forks.map(({ leaves }, i) => (leaves.some(({ name }) => taken.includes(name)) ? i : -1)),
  );

  /** @param {Leaf} leaf */
  const leafRow = (leaf) => {
    const reached = taken.includes(leaf.name);
    const read = () => {
      describe(root, leaf);
      find(root, ".detail").scrollIntoView({ block: "nearest" }); // on a phone it stands below the tree
    };
    const choice = button(leaf.title, read, `case${lit(reached)}`);
    choice.ariaCurrent = reached ? "true" : null;
    return element("li", "leaf", element("span", `across${lit(reached)}`, leaf.answer), choice);
  };
  const rows = forks.map(({ question, where, onward, leaves }, i) => {
    const fork = element(
      "div",
      `fork${lit(i <= deepest)}`,
      element("span", "", ...typeset(question)),
      element("small", "", where),
    );
    const down = onward ? [element("span", `down${lit(i < deepest)}`, onward)] : [];
    return element("li", "", fork, element("ul", "leaves", ...leaves.map(leafRow)), ...down);
  });
  const leaves = forks.flatMap((fork) => fork.leaves);
  const selected = find(root, ".what").textContent || taken[0];
  find(root, ".tree").replaceChildren(...rows);
  describe(root, leaves.find(({ name, title }) => selected === name || selected === title) ?? leaves[0]);
}
