// The queue of messages to Python, whose names visit/messages.py defines. tab/tab.js delivers them.
// Each is kept until Python has acknowledged it, so none is lost to a reload, another page or a lost connection.

import { recall, remember } from "./storage.js";

/**
 * @typedef {[serial: number, name: string, values: unknown[]]} Message
 * @typedef {{last: number, messages: Message[]}} Outbox `last` is the highest serial so far
 */

export const POSTED = "degpart-posted";
/** Of several such messages in a row, only the last matters. */
const SUPERSEDED_BY_THE_NEXT = ["address", "case", "edit", "hello", "player"];

/** @returns {Outbox} */
export function outbox() {
  return (window.degpartOutbox ??= recall("outbox") ?? { last: 0, messages: [] });
}

/**
 * Add a message to the queue.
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

/**
 * Return whether data from Python takes every message so far into account.
 * @param {number} acknowledged the serial that came with the data
 */
export function isUpToDate(acknowledged) {
  return acknowledged >= outbox().last;
}

/**
 * Drop the messages up to a serial.
 * @param {number} acknowledged
 */
export function acknowledge(acknowledged) {
  const box = outbox();
  box.messages = box.messages.filter(([serial]) => serial > acknowledged);
  box.last = Math.max(box.last, acknowledged);
  remember("outbox", box);
}
