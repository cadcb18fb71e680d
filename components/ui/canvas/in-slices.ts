import type { Steps } from "@/lib/domain/collections/steps";

/** A task of its own. A timer would be put off by 4 ms, and by a second in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** With more edges than this, one pass over them all is worth a task of its own. */
export const MANY_EDGES = 10_000;

export async function pauseIfLarge(edgeCount: number): Promise<void> {
  if (edgeCount > MANY_EDGES) await nextTask();
}

/** Does long work in short tasks, so that the page stays responsive. Short work is done within the current task. */
export async function inSlices<Result>(
  steps: Steps<Result>,
  signal: AbortSignal,
  sliceMs = 16,
): Promise<Result> {
  for (;;) {
    signal.throwIfAborted();
    const deadline = performance.now() + sliceMs;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    await nextTask();
  }
}
