// Finds the screens that were computed when the site was built. They are shown until Python has loaded.

import { MAIN_PLAYER } from "../../player/shared/constants.js";

/** @import {Screen} from "./screen.js" */

/**
 * From prebuilding.py. An address is a page's name, a question mark and a query.
 * @typedef {object} Prebuilt
 * @property {Record<string, Record<string, string>>} screens the name of a file, by address and theme
 * @property {Record<string, string>} links an address, by the JSON of a page, a widget's key and its value
 * @property {string[]} runParameters
 * @property {string[]} pagesOfARun the pages that show the run, and so have a screen for each example
 */

const STEP_PARAMETERS = ["stage", "step", "at"];

/**
 * Return a query with only those of its parameters that pass a test.
 * @param {string} query
 * @param {(name: string) => boolean} keeps
 */
export function filtered(query, keeps) {
  return query
    .split("&")
    .filter((pair) => pair && keeps(pair.split("=")[0]))
    .join("&");
}

/**
 * Return the prebuilt screen of an address, if there is one. Its main player opens at the address's step.
 * @param {Prebuilt} prebuilt
 * @param {{page: string, query: string, theme: string, opening: number}} wanted
 * @returns {Promise<Screen | null>}
 */
export async function prebuiltScreen(
  { screens, runParameters, pagesOfARun },
  { page, query, theme, opening },
) {
  const ignored = [...STEP_PARAMETERS, ...(pagesOfARun.includes(page) ? [] : runParameters)];
  const file = screens[`${page}?${filtered(query, (name) => !ignored.includes(name))}`]?.[theme];
  const response = file && (await fetch(new URL(`screens/${file}`, import.meta.url)).catch(() => null));
  if (!response || !response.ok) return null;
  const screen = await response.json();
  const { stage, step, at } = Object.fromEntries(new URLSearchParams(query));
  Object.assign(screen.components[MAIN_PLAYER] ?? {}, { opening, step: stage || Number(step) || at || 1 });
  return screen;
}
