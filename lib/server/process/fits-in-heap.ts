import { getHeapStatistics } from "node:v8";

/** A parsed object, list or attribute takes some 64 bytes, and one text may fill a quarter of the heap. */
const MAX_PARTS = getHeapStatistics().heap_size_limit / 4 / 64;
const [QUOTE, COLON, OPEN_ARRAY, BACKSLASH, OPEN_OBJECT] = [34, 58, 91, 92, 123];

export const TOO_MANY_PARTS = "holds more objects, lists and attributes than fit in Edgewise's memory";

/** Whether JSON can be parsed safely. Its length does not tell: `{}` takes twenty times the room of its text. */
export function fitsInHeap(json: string, maxParts = MAX_PARTS): boolean {
  if (json.length <= maxParts) return true;
  let parts = 0;
  let inString = false;
  for (let at = 0; at < json.length && parts <= maxParts; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) inString = !inString;
    else if (code === BACKSLASH) at++;
    else if (!inString && (code === OPEN_OBJECT || code === OPEN_ARRAY || code === COLON)) parts++;
  }
  return parts <= maxParts;
}
