import type { Json } from "@/lib/domain/json/exact-json";
import type { Change } from "./change";
import { bytesOf, MAX_TRANSACTION_DOCUMENTS } from "./limits";

/** Half of what a request from the browser may hold. */
const MAX_BYTES = 8 * 2 ** 20;

/** All of the lists as one, for the browser to submit; null as soon as they prove too much for that. */
export async function gatherChanges(lists: AsyncIterable<Change[]>): Promise<Change[] | null> {
  const changes: Change[] = [];
  let bytes = 0;
  for await (const list of lists) {
    bytes += bytesOf(list as Json);
    if (changes.push(...list) > MAX_TRANSACTION_DOCUMENTS || bytes > MAX_BYTES) return null;
  }
  return changes;
}
