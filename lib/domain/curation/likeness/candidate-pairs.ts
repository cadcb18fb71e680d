import { mix, type WordTable } from "./word-table";

/** A key and a row share one exact double. */
const MAX_ROWS = 2 ** 21;
const RAREST_WORDS = 4;
const RAREST_ALONE = 2;
/** The whole row twice, its rarest words, and their pairs. */
const KEYS_PER_ROW = 2 + RAREST_ALONE + (RAREST_WORDS * (RAREST_WORDS - 1)) / 2;
/** More rows than this under one key are compared only with their neighbours. */
const SMALL_BLOCK = 10;

export function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/**
 * The pairs worth comparing: rows that share rare words, give or take a typo, or that are equal apart from order or
 * spacing. Each row has a fixed number of keys and meets a fixed number of others, so the work grows with the rows.
 */
export async function forCandidatePairs(
  table: WordTable,
  usual: Int32Array,
  visit: (a: number, b: number) => void,
  pause: (fraction: number) => Promise<void>,
): Promise<void> {
  const counts = new Int32Array(usual.length);
  for (const [word, count] of table.counts.entries()) counts[usual[word]!]! += count;

  const entries = new Float64Array(table.size * KEYS_PER_ROW);
  let filled = 0;
  for (let row = 0; row < table.size; row++) {
    if (row % 5000 === 0) await pause((0.2 * row) / table.size);
    const words = table.row(row);
    if (words.length === 0) continue;
    const shared = [...new Set(Array.from(words, (word) => usual[word]!))].filter(
      (word) => counts[word]! > 1,
    );
    const rarest = shared.sort((a, b) => counts[a]! - counts[b]! || a - b).slice(0, RAREST_WORDS);
    const keys = [words.reduce((sum, word) => sum + mix(word), 0), hashOf(table.textOf(words))];
    for (const [at, word] of rarest.entries()) {
      if (at < RAREST_ALONE && counts[word]! <= 4 * SMALL_BLOCK) keys.push(mix(word, -2));
      for (const other of rarest.slice(at + 1)) keys.push(mix(word, other));
    }
    for (const key of keys) entries[filled++] = (key >>> 0) * MAX_ROWS + row;
  }

  const sorted = entries.subarray(0, filled).sort();
  const keyAt = (at: number): number => Math.floor(sorted[at]! / MAX_ROWS);
  for (let start = 0, end = 0, paused = 0; start < filled; start = end) {
    while (end < filled && keyAt(end) === keyAt(start)) end++;
    const reach = end - start > SMALL_BLOCK ? 1 : SMALL_BLOCK;
    for (let at = start; at < end; at++) {
      if (at - paused > 5000) await pause(0.2 + (0.8 * (paused = at)) / filled);
      for (let other = at + 1; other < end && other <= at + reach; other++)
        visit(sorted[at]! % MAX_ROWS, sorted[other]! % MAX_ROWS);
    }
  }
}
