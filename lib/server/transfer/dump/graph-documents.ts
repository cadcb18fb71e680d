import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { edgeCollectionsOf, vertexCollectionsOf, type EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { GRAPHS_COLLECTION } from "@/lib/domain/transfer/dump-structure";
import type { Connection } from "@/lib/server/arango/connection";

const names = z.array(z.string());

/** A graph as `_graphs` stores it. A restore writes these itself, as no graph route takes one whole. */
export const graphDocumentSchema = z.looseObject({
  _key: z.string(),
  edgeDefinitions: z.array(z.looseObject({ collection: z.string(), from: names, to: names })).default([]),
  orphanCollections: names.default([]),
});

export type GraphDocument = z.output<typeof graphDocumentSchema>;

export async function readGraphDocuments(db: Connection): Promise<GraphDocument[]> {
  const documents = await db.query(aql`FOR stored IN ${collectionRef(GRAPHS_COLLECTION)} RETURN stored`);
  return documents.flatMap((document) => graphDocumentSchema.safeParse(document).data ?? []);
}

export function collectionsOf(graph: GraphDocument): string[] {
  return [...vertexCollectionsOf(graph), ...edgeCollectionsOf(graph)];
}

/** Such a graph takes only collections that are sharded to match. */
export function isSharded({ isSmart, replicationFactor }: GraphDocument): boolean {
  return isSmart === true || replicationFactor === "satellite" || replicationFactor === 0;
}

export function isSameGraph(a: GraphDocument, b: GraphDocument): boolean {
  return isDeepStrictEqual({ ...a, _id: null, _rev: null }, { ...b, _id: null, _rev: null });
}

function endsOf({ from, to }: EdgeDefinition): string[][] {
  return [from.toSorted(), to.toSorted()];
}

/**
 * Graphs share an edge collection only under one definition, so one that is not in the dump follows those that are.
 * As when a definition is replaced, the collections that it no longer joins become orphans.
 */
export function withSharedDefinitions(graph: GraphDocument, dumped: GraphDocument[]): GraphDocument {
  const shared = dumped.flatMap(({ edgeDefinitions }) => edgeDefinitions);
  const edgeDefinitions = graph.edgeDefinitions.map((own) => {
    const other = shared.find(({ collection }) => collection === own.collection);
    return other && !isDeepStrictEqual(endsOf(other), endsOf(own)) ? other : own;
  });
  if (isDeepStrictEqual(edgeDefinitions, graph.edgeDefinitions)) return graph;
  const joined = vertexCollectionsOf({ edgeDefinitions, orphanCollections: [] });
  const orphanCollections = vertexCollectionsOf(graph).filter((name) => !joined.includes(name));
  return { ...graph, edgeDefinitions, orphanCollections };
}
