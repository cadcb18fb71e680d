import { setFlagsFromString } from "node:v8";

/** Streaming keeps little, but left alone V8 lets the heap grow to four times that before it collects. */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=60");
}
