/** A reader that falls this far behind is taken to be gone, and its cursor is left to expire. */
const MAX_BATCHES_AHEAD = 12;

/** A cursor's further batches. The server has no way to keep a cursor but to read from it. */
export class ReadAhead<Batch extends { hasMore: boolean }> {
  private readonly waiting: Promise<Batch>[] = [];
  private latest: Promise<Batch>;
  private isIdle = true;
  /** Ends what `keepAlive` began. */
  stop = (): void => undefined;

  constructor(
    first: Batch,
    private readonly read: () => Promise<Batch>,
  ) {
    this.latest = Promise.resolve(first);
  }

  next(): Promise<Batch> {
    return this.waiting.shift() ?? this.fetch();
  }

  /** Reads a batch early whenever the cursor would otherwise expire. */
  keepAlive(ttlSeconds: number, onStop: () => void): void {
    const timer = setInterval(
      () => {
        if (this.waiting.length === MAX_BATCHES_AHEAD) return this.stop();
        if (this.isIdle) this.waiting.push(this.fetch());
        this.isIdle = true;
      },
      (ttlSeconds * 1000) / 3,
    ).unref();
    this.stop = () => {
      clearInterval(timer);
      onStop();
    };
  }

  private fetch(): Promise<Batch> {
    this.isIdle = false;
    this.latest = this.latest.then((batch) => (batch.hasMore ? this.read() : batch));
    // A failure is reported when its batch is asked for, which may be never.
    this.latest.catch(() => undefined);
    return this.latest;
  }
}
