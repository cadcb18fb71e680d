import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { EngineError } from "./engine-error";
import { ERRORS } from "./errors";

// V8 ends a process that keeps collecting in a heap over 80% full. The second mark is lower, so that a
// heap just below the first is not collected again at every call.
const FULL = 0.75;
const FULL_AFTER_COLLECTING = 0.65;

/** The stated limit includes the young generation, where nothing can stay. */
const YOUNG_BYTES = 48 * 2 ** 20;

/** Refuses work that may need more bytes than are left, as running out would end the process for everyone. */
export function requireHeap(bytesMore = 0): void {
  if (hasRoom(FULL, bytesMore)) return;
  // What counts as used may be the garbage of work that has ended.
  setFlagsFromString("--expose-gc");
  runInNewContext("gc()");
  if (hasRoom(FULL_AFTER_COLLECTING, bytesMore)) return;
  const message = "the engine is short of memory; do this in smaller parts";
  throw new EngineError(ERRORS.resourceLimit, `${ERRORS.resourceLimit.message}: ${message}`);
}

function hasRoom(share: number, bytesMore: number): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used + bytesMore <= (limit - YOUNG_BYTES) * share;
}
