/** @typedef {{from: number, to: number, start: number, end: number}} Hunk `from` to `to` of the old became `start` to `end`. */

const MOST_DIFFERENCES = 1000;

/**
 * The stretches in which two lists differ, by Myers's "An O(ND) Difference Algorithm". Lists that differ in very many
 * places give one stretch.
 * @param {string[]} before @param {string[]} after @returns {Hunk[]}
 */
export function hunks(before, after) {
  /** @typedef {{x: number, y: number, fromX: number, fromY: number, earlier?: Path}} Path It ends in a run of equal items. */
  /** @type {(fromX: number, fromY: number, earlier?: Path) => Path} */
  const slide = (fromX, fromY, earlier) => {
    let [x, y] = [fromX, fromY];
    for (; x < before.length && y < after.length && before[x] === after[y]; x++) y++;
    return { x, y, fromX, fromY, earlier };
  };
  /** The furthest path on each diagonal that so many differences reach. */
  let paths = [slide(0, 0)];
  for (let count = 1; count <= MOST_DIFFERENCES; count++) {
    let path = paths.find(({ x, y }) => x >= before.length && y >= after.length);
    if (path) {
      /** @type {Hunk[]} */
      const found = [];
      for (; path.earlier; path = path.earlier) {
        const touches = found.length > 0 && found[0].from === path.fromX && found[0].start === path.fromY;
        const step = { from: path.earlier.x, start: path.earlier.y };
        if (touches) Object.assign(found[0], step);
        else found.unshift({ ...step, to: path.fromX, end: path.fromY });
      }
      return found;
    }
    const last = paths;
    paths = Array.from({ length: count + 1 }, (_, index) => {
      const [removing, adding] = [last[index - 1], last[index]];
      const removes = !adding || (removing && removing.x >= adding.x);
      return removes ? slide(removing.x + 1, removing.y, removing) : slide(adding.x, adding.y + 1, adding);
    });
  }
  const { x } = slide(0, 0);
  return [{ from: x, to: before.length, start: x, end: after.length }];
}

/**
 * For each item of `after`, its index in `before`, or -1.
 * @param {string[]} before @param {string[]} after
 * @param {(hunk: Hunk) => number[]} pair The same for the new items of a stretch that differs.
 */
export function origins(before, after, pair) {
  /** @type {number[]} */
  const found = [];
  let next = 0;
  for (const hunk of hunks(before, after)) {
    while (found.length < hunk.start) found.push(next++);
    for (const origin of pair(hunk)) found.push(origin);
    next = hunk.to;
  }
  while (found.length < after.length) found.push(next++);
  return found;
}

/**
 * How many items two lists have in common at their start, and then at their end.
 * @param {ArrayLike<string>} before @param {ArrayLike<string>} after
 */
export function commonEnds(before, after) {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return [head, tail];
}
