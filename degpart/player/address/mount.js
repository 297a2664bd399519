// An invisible component that keeps the address bar on the current run and step. Another run gets an entry
// in the history, and Back or Forward is handed to Python.

import { MOVED, follow, whereabouts } from "../shared/whereabouts.js";

/** @import {Mount} from "../shared/types.js" */

/**
 * It outlasts the component, which is made anew on every page.
 * @typedef {object} Journey
 * @property {History["pushState"]} push the browser's own
 * @property {string} page
 * @property {string} entry what the current entry of the history stands for
 * @property {{serial: string, query: string} | null} travel that Python has yet to follow
 */

const A_YEAR = 365 * 24 * 60 * 60;

/** @param {string} cookie */
function startJourney(cookie) {
  const push = history.pushState.bind(history);
  /** @type {Journey} */
  const journey = { push, page: "?", entry: "", travel: null };
  document.cookie = `${cookie}=1; max-age=${A_YEAR}; path=/; samesite=lax`;
  // Before Python changes the page, Streamlit clears the query, which would leave an empty entry behind.
  // And while the keeper waits for a restarted server, Streamlit would write the query that it first saw.
  history.pushState = (state, title, url) => {
    if (url !== location.pathname && !document.body.inert) push(state, title, url);
  };
  window.addEventListener("popstate", () => {
    if (location.hash) return; // a jump to a heading
    journey.travel = { serial: String(performance.now()), query: location.search.slice(1) };
    window.dispatchEvent(new Event(MOVED));
  });
  return journey;
}

/** @param {Mount} mount */
export default function mountAddress({ data, parentElement, setTriggerValue }) {
  const journey = (window.degpartJourney ??= startJourney(data.cookie));
  let sent = "";
  return follow(parentElement, () => {
    // Streamlit may still be on its way to the page of this address.
    if (journey.travel && !location.pathname.endsWith(`/${data.page}`)) return;
    if (journey.travel && journey.travel.serial !== data.travel) {
      if (sent !== journey.travel.serial) setTriggerValue("travelled", journey.travel);
      sent = journey.travel.serial;
      return;
    }
    const now = whereabouts();
    const place = !now || now.visit !== data.visit ? data.start : now.step > 1 ? `&at=${now.moment}` : "";
    const isNew = !journey.travel && journey.page === data.page && journey.entry !== data.entry;
    if (isNew) journey.push(history.state, "", `?${data.query}${place}`);
    else history.replaceState(history.state, "", `?${data.query}${place}`);
    Object.assign(journey, { page: data.page, entry: data.entry, travel: null });
  });
}
