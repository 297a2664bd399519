// A vertex's name within a caption is a span, which control characters enclose. story/text.py defines it.

import { NAME_END, NAME_KEY, NAME_START } from "./constants.js";

/**
 * Return the span for a name.
 * @param {string} name
 */
export function spanOf(name) {
  return NAME_START + name.replace(/\p{Cc}/gu, " ") + NAME_END;
}

/**
 * Return the visible text of a span.
 * @param {string} span
 */
export function nameIn(span) {
  return span.slice(1, -1).split(NAME_KEY)[0];
}
