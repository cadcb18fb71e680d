import { splitId } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { isJsonObject, type Json } from "@/lib/domain/json/exact-json";

/** Documents of one result that are drawn, or sent to the explorer. The ends of edges come on top. */
export const MAX_DRAWN = 10_000;

/**
 * The ids of the documents in rows of any shape, paths among them, in order and at most one more than
 * `MAX_DRAWN`. A bare id counts too, unless it is only the value of some document's attribute.
 */
export function idsInRows(rows: Json[], collections: { name: string }[]): string[] {
  const names = new Set(collections.map(({ name }) => name));
  const ids = new Set<string>();
  function isId(value: Json | undefined): value is string {
    if (typeof value !== "string") return false;
    const { collection, key } = splitId(value);
    return names.has(collection) && !keyProblem(key);
  }
  function visit(value: Json, inDocument: boolean): void {
    if (ids.size > MAX_DRAWN) return;
    if (Array.isArray(value)) {
      for (const item of value) visit(item, inDocument);
    } else if (isJsonObject(value)) {
      if (isId(value._id)) ids.add(value._id);
      const isDocument = inDocument || isId(value._id);
      for (const inner of Object.values(value)) visit(inner, isDocument);
    } else if (!inDocument && isId(value)) ids.add(value);
  }
  visit(rows, false);
  return [...ids];
}
