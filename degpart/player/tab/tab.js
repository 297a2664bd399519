// The browser tab's side of the exchange with ui/shell/tab.py. It delivers the outbox, and keeps a copy of the
// visit (all of a visitor's state), which the server forgets at a reload, a restart and two minutes offline.
//
// After a link, a reload, Back or a new connection there is a handshake: the tab sends its copy and its address
// with every batch of messages, and takes no click, until Python has acknowledged them.

import { AddressBar, isNewLink } from "./address-bar.js";
import { POSTED, acknowledge, outbox, post } from "../shared/outbox.js";
import { Scrolling } from "./scrolling.js";
import { recall, remember } from "../shared/storage.js";
import { isConnected, isIdle, onConnectionChange } from "../shared/streamlit.js";

/** @import {Address} from "./address-bar.js" */

/**
 * @typedef {{session: string, copy: string}} Copy
 * @typedef {Address & Copy & {acknowledged: number}} Shown what Python sends after each run of the page. It has
 *   no copy if Python is waiting for ours.
 */

const REPEAT_MS = 1000;
const A_YEAR = 365 * 24 * 60 * 60;

/** Return the copy that an earlier release left in this tab, if any, with the drawing, which it kept apart. */
function copyInTheFirstFormat() {
  const { session, memory } = recall("memory") ?? {};
  return memory && { session, copy: JSON.stringify({ ...JSON.parse(memory), drawing: recall("drawing") }) };
}

export class Tab {
  /** @param {{pages: string, cookie: string}} config the pages, home first, and the cookie for “here before” */
  constructor({ pages, cookie }) {
    document.cookie = `${cookie}=1; max-age=${A_YEAR}; path=/; samesite=lax`;
    const stored = recall("visit");
    /** @type {Copy | null} */
    this.kept = stored ?? copyInTheFirstFormat() ?? null;
    /** @type {Shown | null} */
    this.shown = null;
    /** The serial of the message that began the handshake, or 0 if there is none under way. */
    this.handshakeSerial = 0;
    /** @type {{page: string, send: (batch: object) => void} | null} */
    this.inbox = null;
    this.sentAt = 0;
    const names = pages.split(" ");
    /** @param {string} path a link from the site has a slash at its end */
    const pageAt = (path) => names.find((name) => new RegExp(`/${name}/?$`).test(path)) ?? names[0];
    this.address = new AddressBar(pageAt, () => this.startHandshake("address", this.address.query, false));
    this.scrolling = new Scrolling(() => (this.handshakeSerial ? null : this.shown?.page));

    window.addEventListener(POSTED, () => queueMicrotask(() => this.deliver()));
    // Streamlit drops a batch if another request overtakes it.
    setInterval(() => isIdle() && performance.now() > this.sentAt + REPEAT_MS && this.deliver(), REPEAT_MS);
    onConnectionChange(() => {
      document.body.toggleAttribute("data-reconnecting", true);
      this.startHandshake("hello");
    });
    if (stored && this.address.isReloaded) this.startHandshake("hello");
    else if (this.kept || outbox().last) this.startHandshake("address", this.address.query, isNewLink());
  }

  /**
   * @param {"hello" | "address"} name "address" also has Python open the query, which is among the values
   * @param {unknown[]} values
   */
  startHandshake(name, ...values) {
    post(name, ...values);
    this.handshakeSerial = outbox().last;
    // A new session knows no button until it has run the page, and would drop a click.
    document.body.inert = isConnected();
  }

  /**
   * Take the function that sends a batch to the page which Python is showing.
   * @param {string} page
   * @param {(batch: object) => void} send
   */
  connect(page, send) {
    this.inbox = { page, send };
    this.deliver();
  }

  /** Send the outbox, unless Streamlit is still on its way to the page of the address. */
  deliver() {
    const { messages } = outbox();
    if (!messages.length || !isConnected() || this.inbox?.page !== this.address.page) return;
    const handshake = this.handshakeSerial ? { ...this.kept, query: this.address.query } : null;
    this.sentAt = performance.now();
    this.inbox.send({ messages, handshake });
  }

  /**
   * Store Python's new copy of the visit, unless Python has yet to get ours.
   * @param {Shown} shown
   */
  take(shown) {
    const { session, copy, acknowledged } = shown;
    if (!this.handshakeSerial && this.kept && this.kept.session !== session) this.startHandshake("hello");
    else if (!this.handshakeSerial && !copy) this.startHandshake("address", this.address.query, true);
    if (!copy || acknowledged < this.handshakeSerial) return;

    if (this.handshakeSerial) {
      this.address.setCurrentEntry(shown);
      if (this.shown ? this.shown.page !== shown.page : !isNewLink()) this.scrolling.returnTo(shown.page);
      document.body.inert = false;
      document.body.toggleAttribute("data-reconnecting", false);
    }
    if (!this.shown && location.hash && isNewLink()) this.scrolling.goToTheHeading();
    this.handshakeSerial = 0;
    this.shown = shown;
    this.kept = { session, copy };
    remember("visit", this.kept);
    for (const ofTheFirstFormat of ["memory", "drawing", "whereabouts"]) remember(ofTheFirstFormat, null);
    acknowledge(acknowledged);
  }

  writeTheAddress() {
    if (this.shown && !this.handshakeSerial) this.address.write(this.shown);
  }
}
