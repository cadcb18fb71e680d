import type { Value } from "@/engine/core/value";
import { asText, expectNumber, expectString } from "../arguments";
import type { FunctionContext, FunctionTable } from "../function-context";
import { checkArrayLength, checkSteps } from "../limits";
import { BAD_PARAMETER } from "../rejection";
import { codePoints } from "./characters";

const SOUNDEX_DIGITS = "01230120022455012623010202";

function toComparable(left: string, right: string, context: FunctionContext): [Uint32Array, Uint32Array] {
  checkArrayLength(left.length + right.length, context);
  checkSteps(left.length * right.length, context);
  return [codePoints(left), codePoints(right)];
}

/** Swapping two neighbours counts as one edit. */
function editDistance(left: Uint32Array, right: Uint32Array): number {
  let row = Uint32Array.from({ length: right.length + 1 }, (_, column) => column);
  let above = new Uint32Array(row.length);
  let twoAbove = new Uint32Array(row.length);
  for (let i = 0; i < left.length; i++) {
    [twoAbove, above, row] = [above, row, twoAbove];
    row[0] = i + 1;
    for (let j = 0; j < right.length; j++) {
      const swapped = i > 0 && j > 0 && left[i] === right[j - 1] && left[i - 1] === right[j];
      const replaced = above[j]! + (left[i] === right[j] ? 0 : 1);
      row[j + 1] = Math.min(
        row[j]! + 1,
        above[j + 1]! + 1,
        swapped ? twoAbove[j - 1]! + 1 : replaced,
        replaced,
      );
    }
  }
  return row[right.length]!;
}

function countEqual(left: Uint32Array, i: number, right: Uint32Array, j: number, size: number): number {
  let equal = 0;
  for (let offset = 0; offset < size; offset++) if (left[i + offset] === right[j + offset]) equal++;
  return equal;
}

/** The heaviest common subsequence of n-grams. ArangoDB works in single precision, and its results show it. */
function ngramSimilarity([input, sought, n]: Value[], positional: boolean, context: FunctionContext): number {
  const [text, target] = toComparable(expectString(input), expectString(sought), context);
  const size = Math.trunc(expectNumber(n));
  if (size < 1) throw BAD_PARAMETER;
  const shorter = Math.min(text.length, target.length);
  const longer = Math.max(text.length, target.length);
  if (shorter < size) {
    const share = longer === 0 ? 1 : countEqual(text, 0, target, 0, shorter) / longer;
    return positional ? Math.fround(share) : Math.floor(share);
  }
  checkSteps((text.length - size + 1) * (target.length - size + 1) * size, context);
  const best = new Float32Array(text.length - size + 2);
  for (let i = 0; i + size <= target.length; i++) {
    let diagonal = 0;
    for (let j = 0; j + size <= text.length; j++) {
      const share = countEqual(target, i, text, j, size) / size;
      const extended = diagonal + (positional ? Math.fround(share) : Math.floor(share));
      diagonal = best[j + 1]!;
      best[j + 1] = Math.max(best[j]!, diagonal, extended);
    }
  }
  return Math.fround(best.at(-1)! / ((positional ? longer : target.length) - size + 1));
}

function soundex(text: string): string {
  let code = "";
  let previous = "";
  for (const [letter] of text.matchAll(/[a-z]/gi)) {
    const capital = letter.toUpperCase();
    const digit = SOUNDEX_DIGITS[capital.charCodeAt(0) - 65]!;
    if (code === "") code = capital;
    else if (digit !== "0" && digit !== previous) code += digit;
    if (code.length === 4) break;
    // Unlike a vowel, H and W do not part two consonants of the same sound.
    if (capital !== "H" && capital !== "W") previous = digit;
  }
  return code && code.padEnd(4, "0");
}

export const SIMILARITY_FUNCTIONS: FunctionTable = {
  LEVENSHTEIN_DISTANCE: ([left, right], context) =>
    editDistance(...toComparable(asText(left), asText(right), context)),
  NGRAM_POSITIONAL_SIMILARITY: (args, context) => ngramSimilarity(args, true, context),
  NGRAM_SIMILARITY: (args, context) => ngramSimilarity(args, false, context),
  SOUNDEX: ([text]) => soundex(asText(text)),
};
