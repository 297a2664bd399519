// What the components need of Streamlit's page that Streamlit does not document.

/** The element that holds the page's own content, if this is Streamlit. */
export function pageContent() {
  return document.querySelector("[data-testid=stMainBlockContainer]");
}

/** The element that scrolls. */
export function pageScroller() {
  return document.querySelector("[data-testid=stMain]");
}

function streamlitApp() {
  return document.querySelector("[data-testid=stApp]");
}

export function isConnected() {
  return streamlitApp()?.getAttribute("data-test-connection-state") === "CONNECTED";
}

/** Whether Python has no run under way. */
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
 * @param {(path: string) => string} pageAt
 * @returns {History["pushState"]} the browser's own
 */
export function takeOverTheHistory(pageAt) {
  const push = history.pushState.bind(history);
  history.pushState = (state, title, url) => {
    if (pageAt(new URL(url ?? "", location.href).pathname) !== pageAt(location.pathname)) push(state, title, url);
  };
  return push;
}
