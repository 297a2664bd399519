// The player's keyboard shortcuts. A presenter's remote control sends PageUp and PageDown.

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
  const controlNeedsIt = target.matches(
    event.key === " " ? "button, select, .find *" : "select, .state, .find *",
  );
  if (controlNeedsIt || !KEYS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  actions[KEYS[event.key]]();
}
