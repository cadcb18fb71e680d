const REPORT_MS = 200;

/** For a tight loop: reports now and then. In a thread that is also how a cancellation is noticed. */
export function pacer(report: () => void, signal?: AbortSignal): () => void {
  let due = performance.now() + REPORT_MS;
  return () => {
    if (performance.now() < due) return;
    report();
    signal?.throwIfAborted();
    due = performance.now() + REPORT_MS;
  };
}
