import type { DatabaseOutline } from "@/lib/domain/catalogue/outline";
import { definitionFor } from "@/lib/domain/changes/definitions";
import { MAX_SEARCHED_ENDS, type Condition } from "@/lib/domain/filter/condition";

/** Has the search of an edge collection look at the names of the ends too, where this user may read them. */
export function withEndSearch(
  { graphs, collections }: Pick<DatabaseOutline, "graphs" | "collections">,
  collection: string,
  filter: Condition[],
): Condition[] {
  const isEdges = collections.some(({ name, type }) => name === collection && type === "edge");
  const definition = definitionFor(graphs, collection);
  const allowed = definition && [...definition.from, ...definition.to];
  const ends = collections
    .filter(({ name, type }) => isEdges && (allowed?.includes(name) ?? type === "document"))
    .map(({ name }) => name)
    .slice(0, MAX_SEARCHED_ENDS);
  return filter.map((condition) => ({
    ...condition,
    ends: condition.path.length === 0 && ends.length > 0 ? ends : undefined,
  }));
}
