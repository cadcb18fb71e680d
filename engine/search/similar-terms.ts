import { HIGHEST } from "@/engine/storage/rows";
import { decodeText, encodeText } from "./terms";

export interface Similarity {
  target: string;
  distance: number;
  transpositions: boolean;
}

/** The edits from each start of `word` to each start of the target, until no longer start can be near enough. */
function distanceRows(
  word: string[],
  target: string[],
  { distance, transpositions }: Similarity,
): number[][] {
  const rows = [Array.from({ length: target.length + 1 }, (_, column) => column)];
  for (const [i, letter] of word.entries()) {
    const [above, row] = [rows[i]!, [i + 1]];
    let least = i + 1;
    for (const [j, wanted] of target.entries()) {
      const isSwap = transpositions && i > 0 && j > 0 && letter === target[j - 1] && word[i - 1] === wanted;
      const changed = Math.min(
        above[j]! + Number(letter !== wanted),
        isSwap ? rows[i - 1]![j - 1]! + 1 : i + j + 2,
      );
      least = Math.min(least, (row[j + 1] = Math.min(changed, row[j]! + 1, above[j + 1]! + 1)));
    }
    if (least > distance) break;
    rows.push(row);
  }
  return rows;
}

export function isSimilar(word: string, similarity: Similarity): boolean {
  const letters = [...word];
  const edits = distanceRows(letters, [...similarity.target], similarity)[letters.length]?.at(-1);
  return edits !== undefined && edits <= similarity.distance;
}

/**
 * The words near the target, nearest first. `firstFrom` gives the dictionary's first encoded word at or after a place.
 * It skips every branch whose start is too far off already, so its work hardly depends on the dictionary's size.
 */
export function similarWords(
  firstFrom: (place: string) => string | undefined,
  similarity: Similarity,
): string[] {
  const target = [...similarity.target];
  const targetLetters = [...new Set(target.map(encodeText))].sort();
  const found: [edits: number, word: string][] = [];
  for (let encoded = firstFrom(""); encoded !== undefined;) {
    const letters = [...decodeText(encoded)];
    const rows = distanceRows(letters, target, similarity);
    const alive = rows.length - 1;
    if (alive === letters.length) {
      const edits = rows[alive]!.at(-1)!;
      if (edits <= similarity.distance) found.push([edits, letters.join("")]);
      encoded = firstFrom(`${encoded}\x02`);
    } else {
      // No edit is left to spend here, so only a letter of the target can follow.
      const failed = encodeText(letters[alive]!);
      const next = targetLetters.find((letter) => letter > failed) ?? HIGHEST;
      encoded = firstFrom(encodeText(letters.slice(0, alive).join("")) + next);
    }
  }
  return found.sort(([a], [b]) => a - b).map(([, word]) => word);
}
