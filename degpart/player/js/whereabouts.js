// Where the main player stands. It outlasts a change of page and a reload, and the address follows it.

/**
 * @typedef {object} Whereabouts
 * @property {string} key of the storyboard
 * @property {string} visit changes whenever Python opens a run at a step of its own choosing
 * @property {number} step
 * @property {number} view
 * @property {string} theme
 * @property {Settings} settings
 * @property {Record<number, Record<number, [number, number]>>} dragged
 */

/** @typedef {{toggles: string[], speed: string, results: [number, boolean][]}} Settings */

export const MOVED = "degpart-moved";

/**
 * @param {string} name
 * @returns {any}
 */
export function recall(name) {
  try {
    return JSON.parse(sessionStorage.getItem(`degpart-${name}`) ?? "null");
  } catch {
    return null; // storage is switched off
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function remember(name, value) {
  try {
    sessionStorage.setItem(`degpart-${name}`, JSON.stringify(value));
  } catch {
    // Storage is full or switched off. Only a reload would notice.
  }
}

/** @returns {Whereabouts | null} */
export function whereabouts() {
  return window.degpartWhereabouts ?? recall("whereabouts");
}

/** @param {Whereabouts} now */
export function announce(now) {
  window.degpartWhereabouts = now;
  remember("whereabouts", now);
  window.dispatchEvent(new Event(MOVED));
}
