// Where each player stands. A step costs no call to Python, so the tab keeps these beside its copy of the visit.

import { recall, remember } from "./storage.js";

/**
 * @typedef {object} Position
 * @property {string} player the name of its place in the app
 * @property {string} key of the storyboard
 * @property {number | string} opening changes whenever Python opens a run at a step of its own choosing
 * @property {number} step
 * @property {string} stepId
 * @property {number} layout of the whole
 * @property {string} theme
 * @property {Settings} settings
 * @property {Record<number, Record<number, [number, number]>>} dragged
 */

/** @typedef {{toggles: string[], speed: string, view: string, results: [number, boolean][]}} Settings */

export const MAIN_PLAYER = "walkthrough";
const MOVED = "degpart-moved";
const MOST_POSITIONS = 40;
const SETTLE_MS = 120; // browsers refuse a flood of changes to the history

/** @returns {Position[]} the latest last */
function positions() {
  return (window.degpartPositions ??= (recall("visit") && recall("positions")) ?? []); // they count its openings
}

/**
 * @param {Partial<Position>} wanted
 * @returns {(position: Position) => boolean}
 */
function having(wanted) {
  return (position) => Object.entries(wanted).every(([name, value]) => Reflect.get(position, name) === value);
}

/** The latest position that has these values. @param {Partial<Position>} wanted */
export function lastPosition(wanted) {
  return positions().findLast(having(wanted));
}

/** @param {Position} now */
export function announce(now) {
  const isReplaced = having({ player: now.player, key: now.key, opening: now.opening });
  const others = positions().filter((position) => !isReplaced(position));
  window.degpartPositions = [...others, now].slice(-MOST_POSITIONS);
  remember("positions", window.degpartPositions);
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
