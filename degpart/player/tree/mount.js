// The Cases page's decision tree: questions down the left, each case of the proof as a leaf, and beside the
// tree the details of the chosen case. The path that the current graph takes is highlighted.

import { button, element, find, keepInstance, typeset } from "../shared/dom.js";
import { isUpToDate, post } from "../shared/outbox.js";
import { applyTheme, surroundingTheme } from "../shared/theme.js";

/** @import {Mount} from "../shared/types.js" */

/**
 * As `Leaf` and `Fork` in explore/cases.py.
 * @typedef {{name: string, title: string, answer: string, condition: string, idea: string,
 *   deltas: number[]}} Leaf
 * @typedef {{question: string, where: string, onward: string, leaves: Leaf[]}} Fork
 */

/**
 * Show a case's details beside the tree.
 * @param {HTMLElement} root
 * @param {Leaf} leaf
 * @param {number} chosen the Δ to select, if the case offers it
 */
function showDetails(root, { name, title, condition, idea, deltas }, chosen) {
  find(root, ".what").textContent = title;
  find(root, ".condition").replaceChildren(...typeset(condition));
  find(root, ".idea").replaceChildren(...typeset(idea));
  const select = /** @type {HTMLSelectElement} */ (find(root, "select"));
  select.replaceChildren(
    ...deltas.map((delta) => new Option(`${delta}`, `${delta}`, false, delta === chosen)),
  );
  select.dataset.leaf = name;

  for (const choice of root.querySelectorAll(".case"))
    choice.ariaPressed = String(choice.textContent === title);
}

/**
 * Return the case whose details are shown, and the selected Δ.
 * @param {HTMLElement} root
 * @returns {[string, number]}
 */
function selection(root) {
  const select = /** @type {HTMLSelectElement} */ (find(root, "select"));
  return [select.dataset.leaf ?? "", Number(select.value)];
}

/**
 * Tell Python of a new selection. Its picture comes from there, and until then the old one is hidden.
 * @param {HTMLElement} root
 */
function postSelection(root) {
  find(root, "img").ariaBusy = "true";
  post("case", ...selection(root));
}

/**
 * @param {string} className
 * @param {boolean} isHighlighted
 */
function highlightedIf(className, isHighlighted) {
  return isHighlighted ? `${className} highlighted` : className;
}

/**
 * @param {HTMLElement} root
 * @param {Leaf} leaf
 * @param {boolean} isTaken whether the current graph reaches this case
 */
function leafRow(root, leaf, isTaken) {
  const choose = () => {
    showDetails(root, leaf, selection(root)[1]);
    postSelection(root);
    find(root, ".detail").scrollIntoView({ block: "nearest" }); // on a phone it stands below the tree
  };
  const choice = button(leaf.title, choose, highlightedIf("case", isTaken));
  choice.ariaCurrent = isTaken ? "true" : null;
  return element("li", "leaf", element("span", highlightedIf("across", isTaken), leaf.answer), choice);
}

/**
 * @param {HTMLElement} root
 * @param {Fork[]} forks
 * @param {string[]} taken the cases that the current graph reaches
 */
function forkRows(root, forks, taken) {
  const lastLit = forks.findLastIndex(({ leaves }) => leaves.some(({ name }) => taken.includes(name)));
  return forks.map(({ question, where, onward, leaves }, i) => {
    const texts = [element("span", "", ...typeset(question)), element("small", "", where)];
    const row = element(
      "li",
      "",
      element("div", highlightedIf("fork", i <= lastLit), ...texts),
      element("ul", "leaves", ...leaves.map((leaf) => leafRow(root, leaf, taken.includes(leaf.name)))),
    );
    if (onward) row.append(element("span", highlightedIf("down", i < lastLit), onward));
    return row;
  });
}

/**
 * The entry point, with the data of pages/cases.py.
 * @param {Mount} mount
 */
export default function mountTree({ data, parentElement }) {
  /** @type {{forks: Fork[], taken: string[]}} */
  const { forks, taken } = data;
  const { root } = keepInstance(find(parentElement, ".host"), "tree", (root) => ({ root, destroy() {} }));
  applyTheme(root, surroundingTheme(root), data.palettes);
  find(root, "select").onchange = () => postSelection(root);
  find(root, ".watch").onsubmit = (event) => {
    event.preventDefault();
    post("watch the case", ...selection(root));
  };
  // New rows would take away the keyboard's focus, so they are built only for another path.
  if (root.dataset.taken !== String(taken))
    find(root, ".tree").replaceChildren(...forkRows(root, forks, taken));
  root.dataset.taken = String(taken);
  // A choice that Python has not acknowledged yet is newer than its data.
  const isAnother = String(selection(root)) !== String([data.leaf, data.delta]);
  if (selection(root)[0] && isAnother && !isUpToDate(data.acknowledged)) return;
  const [leaf] = forks.flatMap(({ leaves }) => leaves.filter(({ name }) => name === data.leaf));
  showDetails(root, leaf, data.delta);
  const image = /** @type {HTMLImageElement} */ (find(root, "img"));
  image.src = `data:image/svg+xml,${encodeURIComponent(data.pictures[root.dataset.theme ?? "light"])}`;
  image.alt = `A graph with Δ = ${data.delta} that reaches the case “${leaf.title}”`;
  image.ariaBusy = "false";
}
