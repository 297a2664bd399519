// How the two panes, the whole graph and the close-up, share the canvas: side by side, or one above the other.

import { HEIGHT } from "./constants.js";

/** @typedef {{x: number, y: number}} Pixel */

/**
 * @typedef {object} Arrangement
 * @property {number} scale pixels for one unit, in both panes
 * @property {Pixel} whole the center of the whole graph's share of the canvas
 * @property {Pixel} closeUp the center of the close-up's share
 * @property {Pixel} corner the upper left corner of the close-up's share
 */

/**
 * Arrange two panes at the largest scale that the canvas allows. A pane that is not shown has the width 0.
 * @param {Pixel} size of the canvas
 * @param {number} wholeWidth
 * @param {number} closeUpWidth
 * @returns {Arrangement}
 */
export function arrange({ x: width, y: height }, wholeWidth, closeUpWidth) {
  const showsBoth = wholeWidth > 0 && closeUpWidth > 0;
  const scale = Math.min(width / (wholeWidth + closeUpWidth), height / HEIGHT) || 1;
  const scaleIfStacked = Math.min(width / Math.max(wholeWidth, closeUpWidth), height / (2 * HEIGHT));
  if (showsBoth && scaleIfStacked > scale) {
    return {
      scale: scaleIfStacked,
      whole: { x: width / 2, y: height / 4 },
      closeUp: { x: width / 2, y: (3 * height) / 4 },
      corner: { x: 0, y: height / 2 },
    };
  }
  const margin = (width - scale * (wholeWidth + closeUpWidth)) / (showsBoth ? 4 : 2);
  const border = wholeWidth > 0 ? scale * wholeWidth + 2 * margin : 0;
  return {
    scale,
    whole: { x: border / 2, y: height / 2 },
    closeUp: { x: (border + width) / 2, y: height / 2 },
    corner: { x: border, y: 0 },
  };
}
