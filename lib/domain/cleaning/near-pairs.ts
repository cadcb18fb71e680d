import { hashOf } from "@/lib/domain/curation/likeness/candidate-pairs";
import { mix } from "@/lib/domain/curation/likeness/word-table";

/** A hash and a place share one exact double. */
const MAX_TEXTS = 2 ** 21;
/** Up to this many texts, every pair is offered. */
const FEW = 1000;
const NEIGHBOURS = 4;
const MAX_SHORTENED = 32;
const BLOCK_REACH = 20;

/**
 * Offers the pairs of texts that may be a typo or two apart, in time that grows with their number: those that are equal
 * once each may lose a letter, and those that are neighbours when sorted from the front or from the back.
 */
export function forNearPairs(texts: string[], visit: (a: number, b: number) => void, tick: () => void): void {
  function visitAlong(places: ArrayLike<number>, reach: number): void {
    for (let at = 0; at < places.length; at++) {
      tick();
      for (let other = at + 1; other < places.length && other <= at + reach; other++)
        visit(places[at]!, places[other]!);
    }
  }
  if (texts.length <= FEW) return visitAlong([...texts.keys()], FEW);
  for (const spelt of [texts, texts.map((text) => [...text].reverse().join(""))])
    visitAlong(
      [...texts.keys()].sort((a, b) => (spelt[a]! < spelt[b]! ? -1 : 1)),
      NEIGHBOURS,
    );

  const entries = new Float64Array(
    texts.reduce((sum, { length }) => sum + Math.min(length, MAX_SHORTENED) + 1, 0),
  );
  let filled = 0;
  for (const [place, text] of texts.entries()) {
    tick();
    // Numbers that differ are different numbers, so no digit is dropped. A typo far into a text leaves its start whole.
    const shortened = [...Array(Math.min(text.length, MAX_SHORTENED)).keys()]
      .filter((at) => !/\d/.test(text[at]!) && text[at] !== text[at - 1])
      .map((at) => text.slice(0, at) + text.slice(at + 1));
    for (const form of [text, ...shortened]) entries[filled++] = mix(hashOf(form)) * MAX_TEXTS + place;
  }
  const sorted = entries.subarray(0, filled).sort();
  const hashAt = (at: number): number => Math.floor(sorted[at]! / MAX_TEXTS);
  for (let start = 0, end = 0; start < filled; start = end) {
    while (end < filled && hashAt(end) === hashAt(start)) end++;
    if (end - start > 1)
      visitAlong(
        sorted.subarray(start, end).map((entry) => entry % MAX_TEXTS),
        BLOCK_REACH,
      );
  }
}
