interface Running {
  hashes: Int32Array;
  done: Promise<void>;
}

/** Far cheaper than a set of the keys. Two that merely hash alike only make a batch wait. */
function sortedHashes(keys: string[]): Int32Array {
  const hashes = new Int32Array(keys.length);
  keys.forEach((key, index) => {
    let hash = 0x811c9dc5;
    for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
    hashes[index] = hash;
  });
  return hashes.sort();
}

function overlap(a: Int32Array, b: Int32Array): boolean {
  for (let [i, j] = [0, 0]; i < a.length && j < b.length;) {
    if (a[i] === b[j]) return true;
    if (a[i]! < b[j]!) i++;
    else j++;
  }
  return false;
}

/** Runs several batches at once, except that a batch waits for every earlier one that shares a key with it. */
export class BatchQueue {
  private running: Running[] = [];
  private failure?: { error: unknown };

  constructor(private readonly threads: number) {}

  /** Resolves once the batch has started. Throws if an earlier one has failed. */
  async add(keys: string[], work: () => Promise<void>): Promise<void> {
    const hashes = sortedHashes(this.threads > 1 ? keys : []);
    while (this.running.length >= this.threads) await Promise.race(this.running.map(({ done }) => done));
    const before = this.running.filter((batch) => overlap(hashes, batch.hashes));
    await Promise.all(before.map(({ done }) => done));
    this.throwIfFailed();
    const batch: Running = {
      hashes,
      done: work()
        .catch((error: unknown) => void (this.failure ??= { error }))
        .finally(() => (this.running = this.running.filter((other) => other !== batch))),
    };
    this.running.push(batch);
  }

  async drain(): Promise<void> {
    await Promise.all(this.running.map(({ done }) => done));
    this.throwIfFailed();
  }

  private throwIfFailed(): void {
    if (this.failure) throw this.failure.error;
  }
}
