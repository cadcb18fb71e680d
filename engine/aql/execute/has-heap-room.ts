import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

// Two marks, so that a heap just below the first is not collected again at every call.
const FULL = 0.8;
const FULL_AFTER_COLLECTING = 0.7;

let collectGarbage: (() => void) | undefined;

function isBelow(share: number, bytesMore: number): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used + bytesMore < limit * share;
}

/** Whether the process can take so many more bytes. Running out of heap would end it. */
export function hasHeapRoom(bytesMore: number): boolean {
  if (isBelow(FULL, bytesMore)) return true;
  // The heap may be full of what an ended query has left, and Node offers no other way to find out.
  if (!collectGarbage) {
    setFlagsFromString("--expose-gc");
    collectGarbage = runInNewContext("gc") as () => void;
  }
  collectGarbage();
  return isBelow(FULL_AFTER_COLLECTING, bytesMore);
}
