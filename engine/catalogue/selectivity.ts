import { SEPARATOR } from "@/engine/storage/rows";
import type { Collection, Index } from "./collection";

const SAMPLE_SIZE = 1000;
const WHOLE_INDEX = { low: "", high: "\u{10ffff}" };

/** The share of distinct values among the index's first entries; undefined where ArangoDB gives no estimate. */
export function selectivityOf(
  { table, orderings, edgeOrderings }: Collection,
  { id, definition }: Index,
): number | undefined {
  if (definition.unique) return 1;
  if (definition.type !== "edge" && !definition.estimates) return undefined;
  const ordering = definition.type === "edge" ? edgeOrderings?._from : orderings.get(id);
  const sample = ordering ? table.page(ordering, WHOLE_INDEX, SAMPLE_SIZE, false) : [];
  const values = new Set(sample.map(({ position }) => position.slice(0, position.indexOf(SEPARATOR))));
  return sample.length === 0 ? 1 : values.size / sample.length;
}
