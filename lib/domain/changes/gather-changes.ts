import type { Json } from "@/lib/domain/json/exact-json";
import type { Change } from "./change";
import { bytesOf, MAX_TRANSACTION_BYTES, MAX_TRANSACTION_DOCUMENTS } from "./limits";

/** All of the lists as one, for the browser to submit; null as soon as they prove too much for that. */
export async function gatherChanges(lists: AsyncIterable<Change[]>): Promise<Change[] | null> {
  const changes: Change[] = [];
  let bytes = 0;
  for await (const list of lists) {
    for (const change of list) {
      bytes += bytesOf(change as Json);
      if (changes.push(change) > MAX_TRANSACTION_DOCUMENTS || bytes > MAX_TRANSACTION_BYTES) return null;
    }
  }
  return changes;
}
