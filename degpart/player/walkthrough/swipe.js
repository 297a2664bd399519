// A finger turns the steps like pages.

const LEAST_SWIPE = 45; // pixels

/**
 * @param {HTMLElement} area
 * @param {(action: "next" | "previous") => void} onSwipe
 * @param {() => boolean} [isTaken] whether the finger has other work there just now
 */
export function listenForSwipes(area, onSwipe, isTaken = () => false) {
  /** @type {PointerEvent | undefined} */
  let start;
  area.addEventListener("pointerdown", (event) => {
    start = event.isPrimary && event.pointerType !== "mouse" ? event : undefined; // two fingers pinch
  });
  area.addEventListener("pointerup", ({ clientX, clientY }) => {
    if (!start || isTaken()) return;
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    start = undefined;
    if (Math.abs(across) > Math.max(LEAST_SWIPE, 1.5 * Math.abs(down)))
      onSwipe(across < 0 ? "next" : "previous");
  });
}
