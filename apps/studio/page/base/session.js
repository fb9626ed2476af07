// What outlasts a reload of this tab. A browser may refuse to keep it, which costs only that.

/** @param {string} key @returns {any} Null if nothing was kept. */
export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key) || 'null');
  } catch (error) {
    return null;
  }
}

/** @param {string} key @param {unknown} value */
export function keep(key, value) {
  try {
    // An older value must not come back in place of one that is too large.
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, JSON.stringify(value));
  } catch (error) {
    return;
  }
}
