// Where the main player stands. It outlasts a change of page and a reload, and the address follows it.

/**
 * @typedef {object} Whereabouts
 * @property {string} key of the storyboard
 * @property {string} visit changes whenever Python opens a run at a step of its own choosing
 * @property {number} step
 * @property {string} moment
 * @property {number} layout of the whole
 * @property {string} theme
 * @property {Settings} settings
 * @property {Record<number, Record<number, [number, number]>>} dragged
 */

/** @typedef {{toggles: string[], speed: string, view?: string, results: [number, boolean][]}} Settings */

export const MOVED = "degpart-moved";
const SETTLE_MS = 120; // browsers refuse a flood of changes to the history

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

/**
 * Call `update` now, and shortly after each move. It takes the place of the one that the host had before.
 * @param {Node & {stop?: () => void}} host
 * @param {() => void} update
 * @returns {() => void} what stops it
 */
export function follow(host, update) {
  let timer = 0;
  const soon = () => {
    clearTimeout(timer);
    timer = window.setTimeout(update, SETTLE_MS);
  };
  host.stop?.();
  host.stop = () => {
    clearTimeout(timer);
    window.removeEventListener(MOVED, soon);
  };
  window.addEventListener(MOVED, soon);
  update();
  soon();
  return host.stop;
}
