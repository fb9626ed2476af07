// ICU's data is thousands of small items, of which a receipt needs a dozen. They are sorted so that a language's stand
// together, and cut into packs of much the same size. The first key of each pack, like a guide word in a dictionary,
// is all the index that a page loads. The packer uses this file too.

/** What nearly every receipt needs. These are the first pack. */
const COMMON = new RegExp("^(" + [
  "((curr|zone|brkitr|rbnf)/)?(pool|root|en|en_US|en_US_POSIX|res_index)\\.res",
  "(supplementalData|numberingSystems|plurals|likelySubtags|currencyNumericCodes|keyTypeData|timezoneTypes)\\.res",
  "curr/supplementalData\\.res",
  "brkitr/(char|line|line_normal)\\.brk",
  "(uemoji|ulayout|cnvalias)\\.icu",
].join("|") + ")$");

/** The names of languages, countries and units, and transliteration, which Platen never asks for. */
export const LEFT_OUT = /^(lang|region|unit|translit)\/|\.(spp|cfu)$/;

/** @param {string} name Such as "curr/de_CH.res". */
export function keyOf(name) {
  if (COMMON.test(name)) return `!${name}`;
  const language = /^(?:curr\/|zone\/|rbnf\/|brkitr\/)?([a-z]{2,3})(?:_\w*)?\.res$/.exec(name);
  return language ? `${language[1]} ${name}` : `~${name}`;
}

/**
 * The number of the pack that has the item, if any does.
 * @param {string[]} guide
 * @param {string} name
 */
export function packOf(guide, name) {
  const key = keyOf(name);
  return Math.max(guide.findLastIndex((first) => first <= key), 0);
}

/**
 * A pack is a line of JSON that lists names and sizes, and then those items.
 * @param {Uint8Array} pack
 */
export function itemsOf(pack) {
  let offset = pack.indexOf(10) + 1;
  /** @type {[string, number][]} */
  const list = JSON.parse(new TextDecoder().decode(pack.subarray(0, offset)));
  return new Map(list.map(([name, size]) => [name, pack.subarray(offset, offset += size)]));
}
