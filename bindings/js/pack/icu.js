import { keyOf, LEFT_OUT } from "../src/engine/icu-packs.js";

const PACK_BYTES = 128 << 10;

/**
 * The items of ICU's archive: a header that starts with its own size, a count, and then the offsets of each item's name
 * and bytes.
 * @param {Buffer} archive
 */
function itemsIn(archive) {
  const table = archive.readUInt16LE(0);
  const count = archive.readUInt32LE(table);
  /** @type {(index: number, field: number) => number} */
  const offset = (index, field) => index < count ? table + archive.readUInt32LE(table + 4 + 8 * index + 4 * field) : archive.length;
  return Array.from({ length: count }, (_, index) => {
    const name = archive.toString("latin1", offset(index, 0), archive.indexOf(0, offset(index, 0))).replace(/^[^/]*\//, "");
    return { name, key: keyOf(name), bytes: archive.subarray(offset(index, 1), offset(index + 1, 1)) };
  });
}

/**
 * Cuts the archive into the packs that ../src/engine/icu-packs.js reads.
 * @param {Buffer} archive
 */
export function packIcu(archive) {
  const items = itemsIn(archive).filter(({ name }) => !LEFT_OUT.test(name)).sort((a, b) => a.key < b.key ? -1 : 1);
  /** @type {(typeof items)[]} */
  const packs = [];
  let size = 0;
  /** @type {Map<string, typeof items>} */
  const groups = new Map();
  for (const item of items) {
    const group = item.key.startsWith("!") ? "!" : item.key.split(" ")[0];
    groups.set(group, [...groups.get(group) ?? [], item]);
  }
  for (const [group, members] of groups) {
    const bytes = members.reduce((sum, item) => sum + item.bytes.length, 0);
    if (group === "!" || size + bytes > PACK_BYTES) {
      packs.push([]);
      size = 0;
    }
    packs[packs.length - 1].push(...members);
    size += bytes;
  }
  return packs.map((members) => ({
    // A whole language is in one pack, so its guide word stands before any name that might be asked for.
    first: members[0].key.replace(/ .*/, " "),
    bytes: Buffer.concat([Buffer.from(`${JSON.stringify(members.map(({ name, bytes }) => [name, bytes.length]))}\n`),
      ...members.map(({ bytes }) => bytes)]),
  }));
}
