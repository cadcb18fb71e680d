const REVISION = /^[-_A-N][\w-]{10}$/;

/**
 * Finds a repeated revision, in eight bytes for each. ArangoDB stores a document under its revision, so two with the
 * same one would damage a collection, and a cluster's revisions are distinct only within a shard.
 */
export class RevisionList {
  private values = new BigUint64Array(1024);
  private length = 0;

  /** False for anything but a 64-bit revision in today's form. */
  add(revision: unknown): boolean {
    if (typeof revision !== "string" || !REVISION.test(revision)) return false;
    if (this.length === this.values.length) {
      const larger = new BigUint64Array(this.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    // ArangoDB's digits are those of base64url in another order, which does not matter for equality.
    this.values[this.length++] = Buffer.from(`A${revision}`, "base64url").readBigUInt64BE(1);
    return true;
  }

  areDistinct(): boolean {
    const sorted = this.values.subarray(0, this.length).sort();
    return sorted.every((value, at) => value !== sorted[at + 1]);
  }
}
