// The layout of a page's main component: it fills the window, and its More button reveals the rarer controls.

import { find } from "./dom.js";
import { pageContent } from "./streamlit.js";

/**
 * Keep `--above` at the height of what Streamlit shows above the component.
 * @param {HTMLElement & {watcher?: ResizeObserver}} host
 */
export function fillTheWindow(host) {
  const page = pageContent();
  if (!page || host.watcher) return;
  const measure = () => {
    if (!host.isConnected) return host.watcher?.disconnect();
    const above = host.getBoundingClientRect().top - page.getBoundingClientRect().top;
    host.style.setProperty("--above", `${Math.round(above)}px`);
  };
  measure();
  host.watcher = new ResizeObserver(() => requestAnimationFrame(measure));
  host.watcher.observe(page);
}

/**
 * Make the More button work. On a phone it also reveals the page's own controls: see ui/widgets/extras.py.
 * @param {HTMLElement} root
 * @returns {(open: boolean) => void} a function that opens or closes the menu
 */
export function setUpMoreButton(root) {
  const opener = find(root, ".opener");
  /** @param {boolean} open */
  const show = (open) => {
    opener.ariaExpanded = String(root.classList.toggle("more", open));
    document.body.toggleAttribute("data-more", open);
  };
  opener.addEventListener("click", () => show(!root.classList.contains("more")));
  root.addEventListener("keydown", ({ key }) => key === "Escape" && show(false));
  show(false);
  return show;
}
