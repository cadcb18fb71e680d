import { isDocumentId, splitDocumentId } from "@/engine/catalogue/names";
import type { Session } from "@/engine/catalogue/session";
import type { Workspace } from "@/engine/catalogue/workspace";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import { edgeCollections, endsOf, type Graph, vertexCollections } from "./graph";
import { allGraphs } from "./read-graphs";

/** Like ArangoDB, this does not check which side of the definition an end is on. */
export function checkEnds(data: Workspace, graph: Graph, edge: ValueObject): void {
  const ends = (["_from", "_to"] as const).map((side) => {
    const id = edge[side];
    if (!isDocumentId(id)) throw new EngineError(ERRORS.invalidEdgeAttribute);
    const [collection, key] = splitDocumentId(id);
    if (vertexCollections(graph).includes(collection)) return { collection, key };
    const message = `referenced ${side} collection '${collection}' is not part of the graph`;
    throw new EngineError(ERRORS.referencedCollectionNotInGraph, message);
  });
  for (const { collection, key } of ends) {
    if (!data.collection(collection, "read").has(key)) throw new EngineError(ERRORS.documentNotFound);
  }
}

/** The edge collections that a removal from `collection` reaches: the graph's own, and those of others that use it. */
export function dependentEdgeCollections(session: Session, graph: Graph, collection: string): string[] {
  const elsewhere = allGraphs(session)
    .flatMap(({ edgeDefinitions }) => edgeDefinitions)
    .filter((definition) => endsOf(definition).includes(collection))
    .map((definition) => definition.collection);
  return [...new Set([...edgeCollections(graph), ...elsewhere])];
}

export function removeEdgesOf(data: Workspace, collections: string[], id: string): void {
  for (const name of collections) {
    const edges = data.collection(name, "write");
    for (const side of ["_from", "_to"] as const) {
      for (const { key } of edges.edges(side, id, false)) edges.remove(key, {});
    }
  }
}
