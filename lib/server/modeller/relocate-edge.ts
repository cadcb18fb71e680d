import { END_ATTRIBUTES, splitId } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";

/** The edge with its ends in the collections that have taken over from theirs. */
export function relocateEdge(edge: JsonObject, newNames: Map<string, string>): JsonObject {
  const ends = END_ATTRIBUTES.map((end) => {
    const { collection, key } = splitId(String(edge[end]));
    return [end, `${newNames.get(collection) ?? collection}/${key}`];
  });
  return { ...edge, ...Object.fromEntries(ends) };
}
