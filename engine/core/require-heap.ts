import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { EngineError } from "./engine-error";
import { ERRORS } from "./errors";

const MOST_OF_HEAP = 0.85;
/** The stated limit includes the young generation, where nothing can stay. */
const YOUNG_BYTES = 48 * 2 ** 20;

/** Refuses work that may need more bytes than are left, as running out would end the process for everyone. */
export function requireHeap(bytesMore = 0): void {
  if (hasRoom(bytesMore)) return;
  // What counts as used may be the garbage of work that has ended.
  setFlagsFromString("--expose-gc");
  runInNewContext("gc()");
  if (hasRoom(bytesMore)) return;
  const message = "the engine is short of memory; do this in smaller parts";
  throw new EngineError(ERRORS.resourceLimit, `${ERRORS.resourceLimit.message}: ${message}`);
}

function hasRoom(bytesMore: number): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used + bytesMore <= (limit - YOUNG_BYTES) * MOST_OF_HEAP;
}
