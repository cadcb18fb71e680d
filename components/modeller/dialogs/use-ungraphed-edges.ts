import { useDatabase } from "@/components/ui/client";
import { edgeCollectionsOf } from "@/lib/domain/catalogue/graphs";

/** The edge collections that belong to no named graph. */
export function useUngraphedEdges(): string[] {
  const { collections, graphs } = useDatabase();
  const defined = graphs.flatMap(edgeCollectionsOf);
  return collections
    .filter(({ name, type }) => type === "edge" && !defined.includes(name))
    .map(({ name }) => name);
}
