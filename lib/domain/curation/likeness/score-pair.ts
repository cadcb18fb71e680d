import { typosBetween } from "./typos";
import type { WordTable } from "./word-table";

// Evidence is counted in bits, after Fellegi and Sunter: agreeing on what one row in 1,024 has is worth 10.
// Two of n rows are taken for one thing once the evidence outweighs the log2(n / 2) that chance alone would give.

/** Of the weight of two values, the part that agrees. */
interface Agreement {
  weight: number;
  agreed: number;
}

/** What a long word, or a value of several, may weigh beyond the rarest that the rows could show. */
const [WORD_BONUS, VALUE_BONUS] = [5, 10];
/** Duplicates do differ, so a difference counts for less than an agreement. */
const DISAGREEMENT = 0.5;
/** Neighbours and relatives share much, too. */
const LEAST_SHARE = 0.62;
/** A word is taken for a misspelling of one that is this many times as common. */
const MISSPELLING_RATIO = 4;

/** The two rows that are compared do not count, or every duplicate would make its own words look common. */
function rarity(table: WordTable, count: number): number {
  return Math.log2(table.size / Math.max(0.5, count - 1.5));
}

export class PairScorer {
  private readonly weights: Float32Array;
  /** The rows that are being compared. */
  private pair = [0, 0];

  /** `usual` has each word's usual spelling. */
  constructor(
    private readonly table: WordTable,
    usual: Int32Array,
  ) {
    this.weights = Float32Array.from(table.counts, (own, word) => {
      // Sharing a misspelling tells no more than sharing the word.
      const ofUsual = table.counts[usual[word]!]!;
      const count = ofUsual >= MISSPELLING_RATIO * own ? ofUsual : own;
      const text = table.words[word]!;
      const bonus = count > 3 || /\d/.test(text) ? 0 : Math.min(WORD_BONUS, Math.max(0, text.length - 4));
      return Math.max(0.1, rarity(table, count)) + bonus;
    });
  }

  /** From 0.5 to 1 for rows that are taken for one thing, else 0. */
  score(a: number, b: number): number {
    const { table } = this;
    this.pair = [a, b];
    let [weight, agreed, isEqual] = [0, 0, true];
    const apart: { column: number; found: Agreement }[] = [];
    for (let column = 0; column < table.width; column++) {
      const [one, other] = [table.cell(a, column), table.cell(b, column)];
      if (one.length + other.length === 0) continue;
      // A missing value says nothing either way.
      const found = one.length && other.length ? this.compare(one, other, column) : { weight: 0, agreed: 0 };
      [weight, agreed] = [weight + found.weight, agreed + found.agreed];
      isEqual &&= found.weight > 0 && found.agreed === found.weight;
      if (found.agreed < found.weight / 2 || found.weight === 0) apart.push({ column, found });
    }
    for (const [at, first] of apart.entries()) {
      for (const second of apart.slice(at + 1)) {
        const crossed = this.crossed(a, b, first.column, second.column);
        if (crossed.agreed <= first.found.agreed + second.found.agreed + crossed.weight / 3) continue;
        weight += crossed.weight - first.found.weight - second.found.weight;
        agreed += crossed.agreed - first.found.agreed - second.found.agreed;
        [first.found, second.found] = [crossed, { weight: 0, agreed: 0 }];
      }
    }
    if (agreed === 0) return 0;
    const share = agreed / weight;
    const bits = agreed - DISAGREEMENT * (weight - agreed) - Math.log2(table.size / 2);
    if (!isEqual && (bits < 0 || share < LEAST_SHARE)) return 0;
    const sureness = Math.tanh(Math.max(0, bits) / 4);
    return 0.5 + 0.5 * sureness * Math.min(1, (share - LEAST_SHARE) / (0.95 - LEAST_SHARE));
  }

  /** As if two values had been entered in each other's place. */
  private crossed(a: number, b: number, first: number, second: number): Agreement {
    const sum = { weight: 0, agreed: 0 };
    for (const [own, other] of [
      [first, second],
      [second, first],
    ] as const) {
      const [one, two] = [this.table.cell(a, own), this.table.cell(b, other)];
      if (one.length === 0 || two.length === 0) continue;
      const { weight, agreed } = this.compare(one, two, own);
      sum.weight += weight;
      sum.agreed += agreed;
    }
    return sum;
  }

  private compare(a: Int32Array, b: Int32Array, column: number): Agreement {
    const { table, weights } = this;
    const open = Array.from(b);
    const unmatched: number[] = [];
    let [weight, agreed] = [0, 0];
    for (const word of a) {
      const at = open.indexOf(word);
      if (at < 0) unmatched.push(word);
      else agreed += weights[open.splice(at, 1)[0]!]!;
    }
    weight = agreed;
    let [lostOfA, lostOfB, lostCommon] = [0, 0, false];
    const isCommon = (word: number): boolean => table.counts[word]! > 3;
    const isRespaced = unmatched.length > 0 && open.length > 0 && a.length !== b.length;
    if (isRespaced && table.textOf(a) === table.textOf(b)) {
      weight = agreed += Math.min(this.weightOf(unmatched), this.weightOf(open));
    } else {
      for (const word of unmatched) {
        const near = this.nearest(word, open);
        lostCommon ||= !near && isCommon(word);
        if (!near) lostOfA += weights[word]!;
        else [weight, agreed] = [weight + near.weight, agreed + near.agreed];
      }
      lostOfB = this.weightOf(open);
    }
    // A word in the place of another is a difference. One that is merely left out is half of one.
    weight += lostOfA && lostOfB ? (lostOfA + lostOfB) * (agreed > 0 ? 1 : 0.5) : (lostOfA + lostOfB) / 2;
    // One common word for another, as with relatives' first names, is no slip: at most half of the value agrees.
    if (lostCommon && open.some(isCommon)) weight = Math.max(weight, 2 * agreed);
    // Words that usually stand together, as in New York, tell no more than the whole value does.
    const count = Math.max(table.countOf(a, column), table.countOf(b, column));
    const most =
      Math.max(0.1, rarity(table, count)) + (count > 3 && lostOfA + lostOfB === 0 ? 0 : VALUE_BONUS);
    const scale = Math.min(1, most / weight);
    return { weight: weight * scale, agreed: agreed * scale };
  }

  private weightOf(words: number[]): number {
    return words.reduce((sum, word) => sum + this.weights[word]!, 0);
  }

  /** Nobody makes one slip twice: Pittsburgh Airport in Pittsburgh is not Plattsburgh Airport in Plattsburgh. */
  private isRepeated(...words: [number, number]): boolean {
    return words.every((word, side) => {
      const row = this.table.row(this.pair[side]!);
      return row.indexOf(word) !== row.lastIndexOf(word);
    });
  }

  /** Takes from `others` a word that this one may be a misspelling of. */
  private nearest(word: number, others: number[]): Agreement | undefined {
    const { words, counts } = this.table;
    for (const [at, other] of others.entries()) {
      const typos = typosBetween(words[word]!, words[other]!);
      if (typos === undefined || this.isRepeated(word, other)) continue;
      others.splice(at, 1);
      const weight = Math.min(this.weights[word]!, this.weights[other]!);
      // Most numbers, and short words, have near neighbours that are something else. So have two words in common use.
      const [fewer, more] = [counts[word]!, counts[other]!].sort((a, b) => a - b) as [number, number];
      const isDoubtful = /\d/.test(words[word]!) || fewer > Math.max(3, more / 20);
      // The rarer a spelling is beside the other, the likelier it is a slip.
      const doubt = more >= MISSPELLING_RATIO * fewer ? fewer / more : 1;
      const cost = typos * (isDoubtful ? 7 : Math.max(0.3, doubt * (6 - 0.6 * words[word]!.length)));
      return { weight: Math.max(weight, cost), agreed: Math.max(0, weight - cost) };
    }
    return undefined;
  }
}
