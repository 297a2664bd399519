// Chooses and applies the light or the dark palette.

/** @import {Palette} from "./types.js" */

/**
 * Return Streamlit's theme inside the app, and the system's elsewhere.
 * @param {HTMLElement} root
 * @returns {"light" | "dark"}
 */
export function surroundingTheme(root) {
  const background = getComputedStyle(root).getPropertyValue("--st-background-color").trim();
  const probe = document.createElement("canvas").getContext("2d");
  if (!background || !probe) return matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  probe.fillStyle = background; // reads back as #rrggbb
  const green = parseInt(String(probe.fillStyle).slice(3, 5), 16);
  return green < 128 ? "dark" : "light";
}

/**
 * Set a theme's colors as CSS variables, and return its palette.
 * @param {HTMLElement} root
 * @param {"light" | "dark"} theme
 * @param {{light: Palette, dark: Palette}} palettes
 */
export function applyTheme(root, theme, palettes) {
  for (const [name, color] of Object.entries(palettes[theme])) root.style.setProperty(`--${name}`, color);
  root.style.colorScheme = theme;
  root.dataset.theme = theme;
  return palettes[theme];
}
