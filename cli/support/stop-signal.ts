/** Aborts on Ctrl-C or a request to terminate, so that work can end in order. A second Ctrl-C ends it at once. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  let interruptedAt: number | undefined;
  process.on("SIGINT", () => {
    // npm passes on the Ctrl-C that the terminal has sent us already.
    interruptedAt ??= Date.now();
    if (Date.now() - interruptedAt > 500) process.exit(130);
    stop.abort();
  });
  process.on("SIGTERM", () => stop.abort());
  return stop.signal;
}

export function untilAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve();
    else signal.addEventListener("abort", () => resolve(), { once: true });
  });
}
