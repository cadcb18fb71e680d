import { isJsonObject, type Json } from "@/lib/domain/json/exact-json";
import { foldText } from "@/lib/domain/text/fold-text";

/** A long text is told by its beginning. */
const MAX_WORDS = 24;
const MAX_WORD_LENGTH = 40;
const VALUE_SLOTS_PER_CELL = 4;

function wordsIn(value: Json): string[] {
  if (value === null) return [];
  if (Array.isArray(value)) return value.flatMap(wordsIn);
  if (isJsonObject(value)) return Object.values(value).flatMap(wordsIn);
  return String(value)
    .slice(0, MAX_WORDS * MAX_WORD_LENGTH)
    .split(/[^\p{L}\p{M}\p{N}\u200b\u00ad]+/u)
    .map((word) => foldText(word).slice(0, MAX_WORD_LENGTH))
    .filter(Boolean);
}

/** Spreads numbers evenly over 32 bits. */
export function mix(a: number, b = 0): number {
  let hash = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 12), 0x297a2d39);
  return (hash ^ (hash >>> 15)) >>> 0;
}

function withRoom(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const larger = new Int32Array(2 * length);
  larger.set(array);
  return larger;
}

/** The chosen values of every vertex, as numbered words, with how common each word and each value is. */
export class WordTable {
  size = 0;
  readonly words: string[] = [];
  /** By word, how many rows have it. */
  readonly counts: number[] = [];
  private readonly numbers = new Map<string, number>();
  private pool = new Int32Array(1024);
  private ends = new Int32Array(1024);
  /** By a value's hash. Values that share a slot only seem a little more common. */
  private readonly valueCounts: Uint16Array;

  constructor(
    readonly width: number,
    expectedSize: number,
  ) {
    this.valueCounts = new Uint16Array(1024 + VALUE_SLOTS_PER_CELL * width * expectedSize);
  }

  add(values: Json[]): void {
    const seen = new Set<number>();
    const row = this.size++;
    this.ends = withRoom(this.ends, this.size * this.width + 1);
    for (let column = 0, at = row * this.width; column < this.width; column++, at++) {
      const cell = wordsIn(values[column] ?? null)
        .slice(0, MAX_WORDS)
        .map((word) => this.numberOf(word));
      this.pool = withRoom(this.pool, this.ends[at]! + cell.length);
      this.pool.set(cell, this.ends[at]);
      this.ends[at + 1] = this.ends[at]! + cell.length;
      for (const word of cell) seen.add(word);
      const slot = this.slotOf(this.cell(row, column), column);
      if (cell.length > 0 && this.valueCounts[slot]! < 0xffff) this.valueCounts[slot]!++;
    }
    for (const word of seen) this.counts[word]!++;
  }

  cell(row: number, column: number): Int32Array {
    const at = row * this.width + column;
    return this.pool.subarray(this.ends[at], this.ends[at + 1]);
  }

  row(row: number): Int32Array {
    return this.pool.subarray(this.ends[row * this.width], this.ends[(row + 1) * this.width]);
  }

  /** The value without its spaces. */
  textOf(cell: Int32Array): string {
    let text = "";
    for (const word of cell) text += this.words[word];
    return text;
  }

  /** How many rows have this value in this column, in any order of its words. */
  countOf(cell: Int32Array, column: number): number {
    return this.valueCounts[this.slotOf(cell, column)]!;
  }

  private slotOf(cell: Int32Array, column: number): number {
    let sum = 0;
    for (const word of cell) sum = (sum + mix(word, column)) >>> 0;
    return sum % this.valueCounts.length;
  }

  private numberOf(word: string): number {
    let number = this.numbers.get(word);
    if (number === undefined) {
      number = this.words.push(word) - 1;
      this.counts.push(0);
      this.numbers.set(word, number);
    }
    return number;
  }
}
