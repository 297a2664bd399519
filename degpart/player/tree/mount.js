// The decision tree: questions down the left, each case a leaf, and beside it the case that is chosen.

import { button, element, find, keep, typeset } from "../shared/dom.js";
import { isAllHeard, post } from "../shared/outbox.js";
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
 * @param {number} chosen Δ, which is kept if the case has it
 */
function describe(root, { name, title, condition, idea, deltas, pictures }, chosen) {
  find(root, ".what").textContent = title;
  find(root, ".condition").replaceChildren(...typeset(condition));
  find(root, ".idea").replaceChildren(...typeset(idea));
  const select = /** @type {HTMLSelectElement} */ (find(root, "select"));
  select.replaceChildren(...deltas.map((delta) => new Option(`${delta}`, `${delta}`, false, delta === chosen)));
  select.dataset.leaf = name;
  const image = /** @type {HTMLImageElement} */ (find(root, "img"));
  image.src = `data:image/svg+xml,${encodeURIComponent(pictures[root.dataset.theme ?? "light"])}`;
  image.alt = `A graph that extents the case “${title}”`;
  for (const choice of root.querySelectorAll(".case"))
    choice.ariaPressed = String(choice.textContent === title);
}

/** @param {Mount} mount */
export default function mountTree({ data, parentElement }) {
  /** @type {{forks: Fork[], taken: string[]}} */
  const { forks, taken } = data;
  const { root } = keep(find(parentElement, ".host"), "tree", (root) => ({ root, destroy() {} }));
  applyTheme(root, surroundingTheme(root), data.palettes);
  const select = /** @type {HTMLSelectElement} */ (find(root, "select"));
  const shown = () => /** @type {[string, number]} */ ([select.dataset.leaf, Number(select.value)]);
  select.onchange = () => post("case", ...shown());
  find(root, ".watch").onsubmit = (event) => {
    event.preventDefault();
    post("watch the case", ...shown());
  };
  const lit = (/** @type {boolean} */ on) => (on ? " lit" : "");
  const deepest = Math.max(
    ...forks.map(({ leaves }, i) => (leaves.some(({ name }) => taken.includes(name)) ? i : -1)),
  );

  /** @param {Leaf} leaf */
  const leafRow = (leaf) => {
    const reached = taken.includes(leaf.name);
    const read = () => {
      describe(root, leaf, shown()[1]);
      post("case", ...shown());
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
  const isNew = !select.dataset.leaf;
  const [selected, delta] = isNew || isAllHeard(data.heard) ? [data.leaf || taken[0], data.delta] : shown();
  const lighting = String(taken);
  if (root.dataset.lighting !== lighting) find(root, ".tree").replaceChildren(...rows); // else the focus stays
  root.dataset.lighting = lighting;
  describe(root, leaves.find(({ name }) => name === selected) ?? leaves[0], delta);
}
