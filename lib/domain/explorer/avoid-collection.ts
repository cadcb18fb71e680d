import type { Condition } from "@/lib/domain/filter/condition";

/** Every vertex has a key, so none of this collection passes. */
export function avoiding(collection: string): Condition {
  return { collection, path: ["_key"], is: "unfilled" };
}

/** The collection that a vertex filter rules out as a whole, if it is such a filter. */
export function avoidedBy({ collection, path, is }: Condition): string | undefined {
  return is === "unfilled" && path.length === 1 && path[0] === "_key" ? collection : undefined;
}
