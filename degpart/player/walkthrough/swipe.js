// Recognizes a horizontal swipe of one finger, which goes to the next or the previous step.

const MIN_SWIPE = 45; // pixels

/**
 * @param {HTMLElement} area
 * @param {(action: "next" | "previous") => void} onSwipe
 * @param {() => boolean} [isDragging] whether a finger moves the picture just now, and so cannot swipe
 */
export function listenForSwipes(area, onSwipe, isDragging = () => false) {
  /** @type {PointerEvent | undefined} */
  let start;
  area.addEventListener("pointerdown", (event) => {
    start = event.isPrimary && event.pointerType !== "mouse" ? event : undefined; // two fingers pinch
  });
  area.addEventListener("pointerup", ({ clientX, clientY }) => {
    if (!start || isDragging()) return;
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    start = undefined;
    if (Math.abs(across) > Math.max(MIN_SWIPE, 1.5 * Math.abs(down)))
      onSwipe(across < 0 ? "next" : "previous");
  });
}
