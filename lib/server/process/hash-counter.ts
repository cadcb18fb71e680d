import { createHash } from "node:crypto";

export function hashOf(text: string): bigint {
  return createHash("sha1").update(text).digest().readBigUInt64LE();
}

/** Counts repeated texts in eight bytes each, as a set of the texts would not fit for a large collection. */
export class HashCounter {
  private hashes = new BigUint64Array(1024);
  private size = 0;

  add(text: string): void {
    if (this.size === this.hashes.length) {
      const larger = new BigUint64Array(2 * this.size);
      larger.set(this.hashes);
      this.hashes = larger;
    }
    this.hashes[this.size++] = hashOf(text);
  }

  /** The hash of each text that was added more than once. */
  repeatedHashes(): BigUint64Array {
    const sorted = this.hashes.subarray(0, this.size).sort();
    return sorted.filter((hash, at) => hash === sorted[at + 1] && hash !== sorted[at - 1]);
  }

  /** `repeated` texts were added more than once, `repeats` times in all. */
  count(): { distinct: number; repeated: number; repeats: number } {
    const sorted = this.hashes.subarray(0, this.size).sort();
    const counts = { distinct: 0, repeated: 0, repeats: 0 };
    for (let start = 0, end = 0; start < sorted.length; start = end) {
      while (sorted[end] === sorted[start]) end++;
      counts.distinct++;
      if (end - start === 1) continue;
      counts.repeated++;
      counts.repeats += end - start;
    }
    return counts;
  }
}
