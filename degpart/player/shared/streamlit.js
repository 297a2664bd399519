// All that the components' scripts use of Streamlit's page and that Streamlit does not document.
// ui/shell/app.css does the same for styles. pyproject.toml allows only the versions that are tested.

/** Return the element that holds the page's own content, in the app or on the site. The offline file has none. */
export function pageContent() {
  return document.querySelector("[data-testid=stMainBlockContainer], #site-content");
}

/** Return the element that scrolls. */
export function pageScroller() {
  return document.querySelector("[data-testid=stMain], #site-scroller");
}

/**
 * Return whether a key that is pressed on this element is meant for the page as a whole. That is so if nothing
 * has the focus, or if a button of the tour has just been used.
 * @param {Element} target
 */
export function isPageLevelTarget(target) {
  return target.matches("body, section, main, .st-key-tour button");
}

function streamlitApp() {
  return document.querySelector("[data-testid=stApp]");
}

export function isConnected() {
  return streamlitApp()?.getAttribute("data-test-connection-state") === "CONNECTED";
}

/** Return whether Python is not running the page just now. */
export function isIdle() {
  return streamlitApp()?.getAttribute("data-test-script-state") === "notRunning";
}

/** @param {() => void} listener */
export function onConnectionChange(listener) {
  const app = streamlitApp();
  if (app) new MutationObserver(listener).observe(app, { attributeFilter: ["data-test-connection-state"] });
}

/**
 * Let Streamlit add an entry to the history only for another page. Within one, it would write the query that
 * it last saw, or none, over ours. A server that has just started even gives the home page another path.
 * @param {(path: string) => string} pageAt returns the name of the page at a path
 * @returns {History["pushState"]} the browser's own pushState
 */
export function takeOverTheHistory(pageAt) {
  const push = history.pushState.bind(history);
  history.pushState = (state, title, url) => {
    if (pageAt(new URL(url ?? "", location.href).pathname) !== pageAt(location.pathname))
      push(state, title, url);
  };
  return push;
}
