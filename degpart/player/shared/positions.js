// Each player's position: its step, settings and dragged vertices. Stepping does not call Python, so these are
// stored in the tab, where they outlast a change of page and a reload.

import { recall, remember } from "./storage.js";

/**
 * @typedef {object} Position
 * @property {string} player the player's name
 * @property {string} key the hash of its storyboard
 * @property {number | string} opening changes whenever Python opens a run at a step of its own choosing
 * @property {number} step from 1
 * @property {string} stepId
 * @property {number} layout the index of the whole graph's layout
 * @property {string} theme
 * @property {Settings} settings
 * @property {Record<number, Record<number, [number, number]>>} dragged positions, by layout and vertex
 */

/** @typedef {{toggles: string[], speed: string, view: string, results: [number, boolean | null][]}} Settings */

const MOVED = "degpart-moved";
const MAX_POSITIONS = 40;
const DEBOUNCE_MS = 120; // browsers refuse a flood of changes to the history

/** @returns {Position[]} with the latest last */
function positions() {
  // Stored positions refer to the `opening` of the stored visit, and mean nothing without it.
  window.degpartPositions ??= (recall("visit") && recall("positions")) ?? [];
  return /** @type {Position[]} */ (window.degpartPositions);
}

/**
 * @param {Partial<Position>} wanted
 * @returns {(position: Position) => boolean}
 */
function matches(wanted) {
  return (position) => Object.entries(wanted).every(([name, value]) => Reflect.get(position, name) === value);
}

/**
 * Return the latest position that has these values, if any has.
 * @param {Partial<Position>} wanted
 */
export function lastPosition(wanted) {
  return positions().findLast(matches(wanted));
}

/**
 * Store a player's new position, and tell the listeners.
 * @param {Position} now
 */
export function recordPosition(now) {
  const isReplaced = matches({ player: now.player, key: now.key, opening: now.opening });
  const others = positions().filter((position) => !isReplaced(position));
  window.degpartPositions = [...others, now].slice(-MAX_POSITIONS);
  remember("positions", window.degpartPositions);
  window.dispatchEvent(new Event(MOVED));
}

/**
 * Call `update` now, and shortly after each change of a position. This replaces the host's earlier listener.
 * @param {Node & {stop?: () => void}} host
 * @param {() => void} update
 * @returns {() => void} a function that stops this
 */
export function onPositionChange(host, update) {
  let timer = 0;
  const soon = () => {
    clearTimeout(timer);
    timer = window.setTimeout(update, DEBOUNCE_MS);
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
