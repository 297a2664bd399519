// The field “Find a vertex”, which takes a vertex's name or enough of it.

import { find } from "../shared/dom.js";

/** @import {Storyboard} from "../shared/types.js" */

/**
 * @param {HTMLElement} root
 * @param {Storyboard} story
 * @param {(vertex: number) => void} onFound
 */
export function setUpFinder(root, story, onFound) {
  const input = /** @type {HTMLInputElement} */ (find(root, ".find input"));
  const names = story.network.nodes.map(({ label }) => label);
  const suggest = () => find(root, ".find datalist").append(...names.map((name) => new Option(name)));
  input.addEventListener("focus", suggest, { once: true });
  input.addEventListener("input", () => input.setCustomValidity(""));
  // WebKit spends the first Enter on closing its list of suggestions, and submits nothing.
  input.addEventListener("keyup", ({ key }) => key === "Enter" && input.form?.requestSubmit());
  find(root, ".find").addEventListener("submit", (event) => {
    event.preventDefault();
    const found = bestMatches(names, input.value);
    if (found.length === 1) return onFound(found[0]);
    input.setCustomValidity(
      found.length ? `${found.length} names hold this. Type more.` : "No vertex has this name.",
    );
    input.reportValidity();
  });
}

/**
 * Return the vertices whose names equal the typed text; or else, ignoring case, those that equal or contain it.
 * @param {string[]} names
 * @param {string} typed
 */
function bestMatches(names, typed) {
  const loose = (/** @type {string} */ text) => text.trim().toLowerCase();
  /** @type {((name: string) => boolean)[]} */
  const tests = [
    (name) => name === typed,
    (name) => loose(name) === loose(typed),
    (name) => loose(name).includes(loose(typed)),
  ];
  const found = tests.map((test) => [...names.keys()].filter((v) => test(names[v])));
  return found.find((vertices) => vertices.length) ?? [];
}
