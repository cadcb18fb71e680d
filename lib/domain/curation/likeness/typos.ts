import { editDistance } from "@/lib/domain/text/nearest-name";

/** Letters that one typo must leave alone, and the length from which a second is forgiven. */
const [SHORTEST, LONG] = [3, 10];

/** How many slips of the hand turn one text into the other; undefined if more than its length can bear. */
export function typosBetween(a: string, b: string): number | undefined {
  const length = Math.max(a.length, b.length);
  const allowed = length >= LONG ? 2 : length > SHORTEST ? 1 : 0;
  if (Math.abs(a.length - b.length) > allowed) return undefined;
  // Only the middle can differ, and for most pairs that is long enough to rule them out.
  let [start, end] = [0, 0];
  const shortest = Math.min(a.length, b.length);
  while (start < shortest && a[start] === b[start]) start++;
  while (end < shortest - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  if (allowed < 2 && length - start - end > 2) return undefined;
  const typos = editDistance(a.slice(start, a.length - end), b.slice(start, b.length - end));
  return typos <= allowed ? typos : undefined;
}

const NEIGHBOURS = 3;

/**
 * For each word, the commonest one that it may be a misspelling of, or itself. A typo leaves a word's start or its end
 * whole, so its neighbours in two orders are enough. Numbers that differ are different numbers.
 */
export function usualSpellings(words: string[], counts: number[]): Int32Array {
  const usual = Int32Array.from(words.keys());
  const lettered = [...words.keys()].filter(
    (word) => words[word]!.length > SHORTEST && !/\d/.test(words[word]!),
  );
  const isCommoner = (a: number, b: number): boolean => (counts[a]! - counts[b]! || b - a) > 0;
  for (const spell of [(text: string) => text, (text: string) => [...text].reverse().join("")]) {
    const sorted = lettered.map((word) => ({ word, text: spell(words[word]!) }));
    sorted.sort((a, b) => (a.text < b.text ? -1 : 1));
    for (const [at, one] of sorted.entries()) {
      for (const other of sorted.slice(at + 1, at + 1 + NEIGHBOURS)) {
        if (typosBetween(one.text, other.text) === undefined) continue;
        const [common, rare] = isCommoner(one.word, other.word)
          ? [one.word, other.word]
          : [other.word, one.word];
        if (isCommoner(common, usual[rare]!)) usual[rare] = common;
      }
    }
  }
  return usual;
}
