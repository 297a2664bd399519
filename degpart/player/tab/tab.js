// The tab's side of a visit. It delivers the outbox, and keeps a copy of the visit, which the server forgets at
// a reload, at a restart and after two minutes offline. ui/shell/tab.py is the other side.

import { AddressBar, isNewLink } from "./address-bar.js";
import { POSTED, acknowledge, outbox, post } from "../shared/outbox.js";
import { Scrolling } from "./scrolling.js";
import { recall, remember } from "../shared/storage.js";
import { isConnected, isIdle, onConnectionChange } from "../shared/streamlit.js";

/** @import {Address} from "./address-bar.js" */

/**
 * @typedef {{session: string, copy: string}} Copy
 * @typedef {Address & Copy & {heard: number}} Shown what a run ends in; without a copy if Python waits for ours
 */

const REPEAT_MS = 1000;
const A_YEAR = 365 * 24 * 60 * 60;

/** The copy that an earlier release left in this tab, with the drawing, which it kept apart. */
function copyInTheFirstFormat() {
  const { session, memory } = recall("memory") ?? {};
  return memory && { session, copy: JSON.stringify({ ...JSON.parse(memory), drawing: recall("drawing") }) };
}

export class Tab {
  /** @param {{pages: string, cookie: string}} setting */
  constructor({ pages, cookie }) {
    document.cookie = `${cookie}=1; max-age=${A_YEAR}; path=/; samesite=lax`;
    const stored = recall("visit");
    /** @type {Copy | null} */
    this.kept = stored ?? copyInTheFirstFormat() ?? null;
    /** @type {Shown | null} */
    this.shown = null;
    /** The serial of the last arrival, by a link, a reload, Back or a new connection, until Python has heard it. */
    this.awaited = 0;
    /** @type {{page: string, send: (letter: object) => void} | null} */
    this.inbox = null;
    this.sentAt = 0;
    this.address = new AddressBar(pages.split(" "), () => this.arrive("address", this.address.query, false));
    this.scrolling = new Scrolling(() => (this.awaited ? null : this.shown?.page));

    window.addEventListener(POSTED, () => queueMicrotask(() => this.deliver()));
    // Streamlit drops a letter if another request overtakes it.
    setInterval(() => isIdle() && performance.now() > this.sentAt + REPEAT_MS && this.deliver(), REPEAT_MS);
    onConnectionChange(() => {
      document.body.toggleAttribute("data-reconnecting", true);
      this.arrive("hello");
    });
    if (stored && this.address.isReloaded) this.arrive("hello");
    else if (this.kept || outbox().last) this.arrive("address", this.address.query, isNewLink());
  }

  /**
   * @param {string} name
   * @param {unknown[]} values
   */
  arrive(name, ...values) {
    post(name, ...values);
    this.awaited = outbox().last;
    // A new session knows no button until it has run the page, and would drop a click.
    document.body.inert = isConnected();
  }

  /**
   * @param {string} page
   * @param {(letter: object) => void} send
   */
  connect(page, send) {
    this.inbox = { page, send };
    this.deliver();
  }

  /** Send all that is unheard, unless Streamlit is still on its way to the page of the address. */
  deliver() {
    const { messages } = outbox();
    if (!messages.length || !isConnected() || this.inbox?.page !== this.address.page) return;
    const arrival = this.awaited ? { ...this.kept, query: this.address.query } : null;
    this.sentAt = performance.now();
    this.inbox.send({ messages, arrival });
  }

  /** @param {Shown} shown */
  take(shown) {
    const { session, copy, heard } = shown;
    if (!this.awaited && this.kept && this.kept.session !== session) this.arrive("hello");
    else if (!this.awaited && !copy) this.arrive("address", this.address.query, true);
    if (!copy || heard < this.awaited) return;

    if (this.awaited) {
      this.address.standsFor(shown);
      if (this.shown ? this.shown.page !== shown.page : !isNewLink()) this.scrolling.returnTo(shown.page);
      document.body.inert = false;
      document.body.toggleAttribute("data-reconnecting", false);
    }
    [this.awaited, this.shown, this.kept] = [0, shown, { session, copy }];
    remember("visit", this.kept);
    for (const ofTheFirstFormat of ["memory", "drawing", "whereabouts"]) remember(ofTheFirstFormat, null);
    acknowledge(heard);
  }

  writeTheAddress() {
    if (this.shown && !this.awaited) this.address.write(this.shown);
  }
}
