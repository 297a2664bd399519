// Listens to the elements that stand_in/inputs.py writes, and passes on each widget's key and value.

/**
 * Return a file's name, and its content in base64. Of too large a file, only enough is read to refuse it.
 * @param {File} file
 * @param {number} mostBytes
 * @returns {Promise<[string, string]>}
 */
function contentOf(file, mostBytes) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve([file.name, String(reader.result).split(",")[1] ?? ""]);
    reader.onerror = reject;
    reader.readAsDataURL(file.slice(0, mostBytes + 1));
  });
}

/** @param {(key: string, value: unknown) => void} send */
export function listenToWidgets(send) {
  /**
   * @param {string} type
   * @param {string} selector
   * @param {(element: any, event: any) => unknown} act
   */
  const on = (type, selector, act) => {
    const listener = (/** @type {Event} */ event) => {
      const element = /** @type {Element} */ (event.target).closest?.(selector);
      if (element) act(element, event);
    };
    document.addEventListener(type, listener, { capture: true }); // toggle and cancel do not bubble
  };

  on("click", "button[data-widget]", (button) => {
    if (button.form?.reportValidity() ?? true) send(button.dataset.widget, null);
  });
  on("click", "[data-step]", (button) => {
    const input = button.parentElement.querySelector("input");
    input.stepUp(Number(button.dataset.step));
    input.dispatchEvent(new Event("change"));
  });
  on("click", "[data-copies]", (button) => {
    getSelection()?.selectAllChildren(button.previousElementSibling); // without HTTPS there is no clipboard
    navigator.clipboard?.writeText(button.dataset.copies).then(() => (button.textContent = "Copied"));
  });
  on("click", "[type=file]", (input) => (input.value = "")); // or a file that was edited could not be chosen again
  on("input", "[data-widget]", (input) => input.toggleAttribute("data-typing", true));
  on("change", "[data-widget]", async (input) => {
    const { widget, mostBytes } = input.dataset;
    input.toggleAttribute("data-typing", false);
    if (input.files?.length) send(widget, await contentOf(input.files[0], Number(mostBytes)));
    else if (input.elements)
      send(
        widget,
        [...input.querySelectorAll(":checked")].map(({ value }) => value),
      );
    else if (input.type === "checkbox") send(widget, input.checked);
    else if (!input.files && input.reportValidity()) send(widget, input.value);
  });
  on("submit", "form", (_, event) => event.preventDefault());
  on("toggle", "details[data-widget]", (menu) => send(menu.dataset.widget, menu.open));
  on("cancel", "dialog", (dialog, { target }) => target === dialog && send("dismiss", null));

  const openMenus = () => document.querySelectorAll("details[open]");
  on("click", "*", (target) =>
    openMenus().forEach((menu) => menu.contains(target) || menu.removeAttribute("open")),
  );
  on(
    "keydown",
    "*",
    (_, { key }) => key === "Escape" && openMenus().forEach((menu) => menu.removeAttribute("open")),
  );
}
