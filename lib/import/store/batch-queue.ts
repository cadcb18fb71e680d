interface Running {
  keys: Set<string>;
  done: Promise<void>;
}

/** Runs several batches at once, except that a batch waits for every earlier one that shares a key with it. */
export class BatchQueue {
  private running: Running[] = [];
  private failure?: { error: unknown };

  constructor(private readonly threads: number) {}

  /** Resolves once the batch has started. Throws if an earlier one has failed. */
  async add(keys: string[], work: () => Promise<void>): Promise<void> {
    while (this.running.length >= this.threads) await Promise.race(this.running.map(({ done }) => done));
    const before = this.running.filter((batch) => keys.some((key) => batch.keys.has(key)));
    await Promise.all(before.map(({ done }) => done));
    this.throwIfFailed();
    const batch: Running = {
      keys: new Set(this.threads > 1 ? keys : []),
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
