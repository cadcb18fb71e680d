import { setImmediate } from "node:timers/promises";

const SLICE_MS = 15;

/** Long work awaits the returned function between its steps, so that other requests get their turn. */
export function pacer(): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < SLICE_MS) return;
    await setImmediate();
    sliceStart = performance.now();
  };
}
