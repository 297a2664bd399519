// JSON values in the tab's session storage, which outlasts a reload.

/**
 * @param {string} name
 * @returns {any} null if nothing is stored under the name
 */
export function recall(name) {
  try {
    return JSON.parse(sessionStorage.getItem(`degpart-${name}`) ?? "null");
  } catch {
    return null; // storage is switched off
  }
}

/**
 * @param {string} name
 * @param {unknown} value null to store nothing
 */
export function remember(name, value) {
  try {
    sessionStorage.removeItem(`degpart-${name}`); // if the new value does not fit, none is better than the old
    if (value !== null) sessionStorage.setItem(`degpart-${name}`, JSON.stringify(value));
  } catch {
    // Storage is full or switched off. Only a reload would notice.
  }
}
