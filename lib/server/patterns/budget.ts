import { setImmediate as nextTurn } from "node:timers/promises";

export class OutOfRoomError extends Error {}

/** How much one part of a search holds in memory, in units of about what one edge takes. */
export class Room {
  private used = 0;

  constructor(private readonly size: number) {}

  get isEmpty(): boolean {
    return this.used === 0;
  }

  get isHalfFull(): boolean {
    return this.used > this.size / 2;
  }

  take(units: number): void {
    this.used += units;
    if (this.used > this.size) throw new OutOfRoomError();
  }
}

const SLICE_MS = 10;

/** Lets other requests run while a search calculates, and ends it when it is cancelled or out of time. */
export class Pacer {
  private since = performance.now();

  constructor(
    private readonly signal: AbortSignal,
    private readonly onPause?: () => Promise<void>,
  ) {}

  get isDue(): boolean {
    return performance.now() - this.since > SLICE_MS;
  }

  async pause(): Promise<void> {
    await nextTurn();
    this.signal.throwIfAborted();
    await this.onPause?.();
    this.since = performance.now();
  }
}
