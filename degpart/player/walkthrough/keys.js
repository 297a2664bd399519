// The player's keys, a clicker's among them.

/** @type {Record<string, string>} */
const KEYS = {
  ArrowLeft: "previous",
  ArrowRight: "next",
  PageUp: "previous",
  PageDown: "next",
  " ": "play",
  Home: "first",
  End: "last",
};

/**
 * Run the action of this key, unless the focused control has a use for it.
 * @param {KeyboardEvent} event
 * @param {Record<string, () => void>} actions
 */
export function actOnKey(event, actions) {
  const target = /** @type {Element} */ (event.target);
  const theirs = target.matches(event.key === " " ? "button, select, .find *" : "select, .state, .find *");
  if (theirs || !KEYS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  actions[KEYS[event.key]]();
}
