import { canonicalJson } from "@/lib/domain/json/same-json";
import type { DuplicateAction } from "@/lib/domain/transfer/mapping";
import { reject, type Entry } from "../map/row-mapper";
import { uniqueValueReason } from "./refusal-reason";
import { valuesAt, type Store } from "./store";

/** An upsert: a row is a duplicate of the document that has its values in the attributes `matchOn`. */
export async function writeMatching(
  store: Store,
  collection: string,
  entries: Entry[],
  matchOn: string[],
  onDuplicate: DuplicateAction,
): Promise<void> {
  const paths = matchOn.map((name) => [name]);
  const names = matchOn.join(" and ");
  for (const entry of entries) {
    const missing = valuesAt(entry.document, paths).indexOf(null);
    if (missing >= 0) reject(entry, `The row has no ${matchOn[missing]} to match by.`);
  }
  // A row that repeats a new one waits for the next round, in which it finds that one.
  for (let open; (open = entries.filter(({ outcome }) => !outcome)).length > 0;) {
    const wanted = open.map(({ document }) => valuesAt(document, paths));
    const found = await store.find(collection, paths, wanted);
    const fresh = new Map<string, Entry>();
    const matched: Entry[] = [];
    for (const [index, entry] of open.entries()) {
      const text = canonicalJson(wanted[index]);
      const [key, another] = found.get(text) ?? [];
      if (key === undefined) fresh.set(text, fresh.get(text) ?? entry);
      else if (another !== undefined) reject(entry, `Several documents have this ${names}.`);
      else if (onDuplicate === "error") reject(entry, uniqueValueReason(names, key));
      else if (onDuplicate === "ignore") entry.outcome = "ignored";
      else {
        [entry.document._key, entry.json] = [key, undefined];
        matched.push(entry);
      }
    }
    // A row without a match must not overwrite a document that merely has its key.
    if (fresh.size > 0) await store.write(collection, [...fresh.values()], "error");
    if (matched.length > 0) await store.write(collection, matched, onDuplicate);
  }
}
