import { z } from "zod";
import type { CollectionEntry } from "@/lib/domain/catalogue/collections";
import { vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";

const namesSchema = z.array(z.string()).max(2000);

export const scopeSchema = z.object({
  graph: z.string(),
  vertexCollections: namesSchema,
  edgeCollections: namesSchema,
  /** False where some of the graph is closed to the user, so that a query cannot name the graph itself. */
  whole: z.boolean(),
});

/** The part of a named graph that a user may read. */
export type Scope = z.output<typeof scopeSchema>;

/** An edge collection counts only if all that it can lead to is readable too, as a traversal would fail there. */
export function scopeOf(graph: NamedGraph, readable: CollectionEntry[]): Scope {
  const isOpen = (collection: string): boolean => readable.some(({ name }) => name === collection);
  const definitions = graph.edgeDefinitions.filter(({ collection, from, to }) =>
    [collection, ...from, ...to].every(isOpen),
  );
  const vertices = vertexCollectionsOf(graph);
  return {
    graph: graph.name,
    vertexCollections: vertices.filter(isOpen),
    edgeCollections: definitions.map(({ collection }) => collection),
    whole: definitions.length === graph.edgeDefinitions.length && vertices.every(isOpen),
  };
}
