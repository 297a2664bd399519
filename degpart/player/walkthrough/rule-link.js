// The link from a caption to the rule that it uses, on the What if? page.

import { element, find } from "../shared/dom.js";
import { post } from "../shared/outbox.js";

/**
 * Replace the caption's link.
 * @param {HTMLElement} root
 * @param {string} rule the rule's key
 * @param {string | undefined} question the link's text. Without it, there is no link.
 */
export function linkToRule(root, rule, question) {
  root.querySelector(".rule")?.remove();
  if (!question) return;
  const link = /** @type {HTMLAnchorElement} */ (element("a", "rule", question));
  find(root, ".caption").prepend(link);
  link.href = `what_if?rule=${rule}`;
  link.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    post("rule", rule); // within this visit, so that the visitor's graph stays
  };
}
