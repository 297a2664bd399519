// Messages to Python, as visit/messages.py names them. Each is kept until the visit has heard it, so none is
// lost to a reload, a change of page or a server that is away. The tab component delivers them.

import { recall, remember } from "./storage.js";

/**
 * @typedef {[serial: number, name: string, values: unknown[]]} Message
 * @typedef {{last: number, messages: Message[]}} Outbox `last` is the highest serial so far
 */

export const POSTED = "degpart-posted";
const SUPERSEDED_BY_THE_NEXT = ["address", "case", "edit", "hello", "player"];

/** @returns {Outbox} */
export function outbox() {
  return (window.degpartOutbox ??= recall("outbox") ?? { last: 0, messages: [] });
}

/**
 * @param {string} name
 * @param {unknown[]} values
 */
export function post(name, ...values) {
  const box = outbox();
  if (SUPERSEDED_BY_THE_NEXT.includes(name) && box.messages.at(-1)?.[1] === name) box.messages.pop();
  box.last = Math.max(box.last + 1, Date.now()); // so serials grow even if the storage has lost the last
  box.messages.push([box.last, name, values]);
  remember("outbox", box);
  window.dispatchEvent(new Event(POSTED));
}

/** Whether what Python shows takes in every message so far. @param {number} heard the last that it has heard */
export function isAllHeard(heard) {
  return heard >= outbox().last;
}

/** Drop the messages up to this serial. @param {number} heard */
export function acknowledge(heard) {
  const box = outbox();
  box.messages = box.messages.filter(([serial]) => serial > heard);
  box.last = Math.max(box.last, heard);
  remember("outbox", box);
}
