interface Waiter {
  exclusive: boolean;
  grant(): void;
}

/** Held by many, or by one alone. A shared holder never queues behind a waiting exclusive one. */
export class Lock {
  private holders = 0;
  heldExclusively = false;
  private readonly waiters = new Set<Waiter>();

  /** Resolves to whether the lock was got in time. */
  acquire(exclusive: boolean, timeoutSeconds: number): Promise<boolean> {
    if (this.take(exclusive)) return Promise.resolve(true);
    return new Promise((resolve) => {
      const settle = (granted: boolean): void => {
        clearTimeout(timer);
        this.waiters.delete(waiter);
        resolve(granted);
      };
      const timer = setTimeout(settle, timeoutSeconds * 1000, false).unref();
      const waiter = { exclusive, grant: () => settle(true) };
      this.waiters.add(waiter);
    });
  }

  release(): void {
    this.holders--;
    this.heldExclusively = false;
    for (const waiter of this.waiters) if (this.take(waiter.exclusive)) waiter.grant();
  }

  private take(exclusive: boolean): boolean {
    if (this.heldExclusively || (exclusive && this.holders > 0)) return false;
    this.holders++;
    this.heldExclusively = exclusive;
    return true;
  }
}
