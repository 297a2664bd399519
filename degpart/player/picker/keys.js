// Moves the keyboard's focus along a row of buttons: by the arrow keys, or by typing the start of a label.

const TYPING_PAUSE_MS = 700; // after it, a key begins another label

/**
 * Return the button that a typed text means: the one with just that label, or else the first that begins so.
 * @param {HTMLElement[]} buttons
 * @param {string} typed in lower case
 */
function buttonFor(buttons, typed) {
  const labels = buttons.map((each) => each.innerText.normalize("NFKC").toLowerCase()); // so A₂ is a2
  const exact = labels.indexOf(typed);
  return buttons[exact >= 0 ? exact : labels.findIndex((label) => label.startsWith(typed))];
}

/**
 * @param {HTMLElement} root where keys count
 * @param {() => HTMLElement[]} buttonsShown
 */
export function moveFocusByKeys(root, buttonsShown) {
  let typed = "";
  let typedAt = 0;
  root.addEventListener("keydown", (event) => {
    event.stopPropagation(); // or Streamlit's own shortcuts would fire
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const buttons = buttonsShown();
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    const isTyping = event.key.length === 1 && event.key !== " ";
    typed = isTyping
      ? (event.timeStamp < typedAt + TYPING_PAUSE_MS ? typed : "") + event.key.toLowerCase()
      : "";
    typedAt = event.timeStamp;
    if (by) buttons.at((buttons.findIndex((each) => each === event.target) + by) % buttons.length)?.focus();
    else if (isTyping) buttonFor(buttons, typed)?.focus();
  });
}
