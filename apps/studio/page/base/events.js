/** @type {{topics: Topic[], listener: () => void}[]} */
const listeners = [];

/** @param {Topic[]} topics @param {() => void} listener */
export function on(topics, listener) {
  listeners.push({ topics, listener });
}

/**
 * A listener to several of them is called once.
 * @param {Topic[]} topics
 */
export function emit(...topics) {
  for (const it of listeners) if (it.topics.some((topic) => topics.includes(topic))) it.listener();
}
