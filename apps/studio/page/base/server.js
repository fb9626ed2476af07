/** What the studio said of itself when it was last started. */
export const server = /** @type {Start} */ ({});

let objection = '';

/**
 * Turns down all requests but `start` with these words, until it is called with none.
 * @param {string} words
 */
export function holdRequests(words) {
  objection = words;
}

/**
 * Throws an Error with the server's words if the request is turned down.
 * @param {string} route @param {object} request @returns {Promise<any>}
 */
export async function ask(route, request = {}) {
  if (objection && route !== 'start') throw new Error(objection);
  const response = await fetch(`/api/${route}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(request),
  }).catch(() => {
    throw new Error('The studio is not running. Start it again on this port, and this page carries on.');
  });
  const answer = await response.json().catch(() => ({ error: `The studio answered with status ${response.status}.` }));
  if (!response.ok || answer.error) throw new Error(answer.error);
  return answer;
}
