export const QUEUE_TIME_HEADER = "x-arango-queue-time-seconds";

/** How long work has lately had to wait for its turn, judged by how late a regular timer fires. */
export class QueueTime {
  private lateMs = 0;

  constructor(
    private readonly intervalMs: number,
    private sampledAt = performance.now(),
  ) {}

  get seconds(): number {
    return this.lateMs / 1000;
  }

  sample(now = performance.now()): void {
    this.lateMs = Math.max(0, now - this.sampledAt - this.intervalMs);
    this.sampledAt = now;
  }
}
