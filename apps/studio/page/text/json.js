// Where the values of a JSON text stand, so that fields can be added without rewriting the rest: JSON.parse would turn
// 3.40 into 3.4.

/** @typedef {{end: number, members?: Map<string, JsonValue>, items?: JsonValue[]}} JsonValue `end` is after its last part. */

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\]]|[^\s{}[\],:"]+/g;

/**
 * The values one after another, as in JSON Lines; none if the text is broken.
 * @param {string} text
 */
export function jsonValues(text) {
  const tokens = [...text.matchAll(TOKEN)].reverse();
  const peek = () => tokens[tokens.length - 1][0];
  let end = 0;
  const take = () => {
    const token = peek();
    end = Number(/** @type {RegExpMatchArray} */ (tokens.pop()).index) + token.length;
    return token;
  };
  /** @returns {JsonValue} */
  const value = () => {
    const first = take();
    if (first !== '{' && first !== '[') return { end };
    const [members, items] = [new Map(), []];
    while (peek() !== (first === '{' ? '}' : ']')) {
      if (first === '{') members.set(JSON.parse(take()), value());
      else /** @type {JsonValue[]} */ (items).push(value());
    }
    const found = first === '{' ? { end, members } : { end, items };
    take();
    return found;
  };
  try {
    const values = [];
    while (tokens.length > 0) values.push(value());
    return values;
  } catch (error) {
    return [];
  }
}
