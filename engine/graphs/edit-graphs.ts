import { withoutWriters } from "@/engine/catalogue/collection-locks";
import { dropCollections } from "@/engine/catalogue/manage-collections";
import { GRAPHS_COLLECTION } from "@/engine/catalogue/names";
import type { Session } from "@/engine/catalogue/session";
import { EngineError, type ErrorKind } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseJson, stringifyJson } from "@/engine/core/json";
import type { ValueObject } from "@/engine/core/value";
import { ensureCollections } from "./ensure-collections";
import {
  allCollections,
  type EdgeDefinition,
  edgeCollections,
  type Graph,
  vertexCollections,
  withDefinitions,
} from "./graph";
import { allGraphs, findGraph, getGraph, graphDocuments } from "./read-graphs";

/** Runs a change to graphs and their collections as one transaction, with no writer on what it may drop. */
export function editGraphs<Result>(
  session: Session,
  mayDrop: string[],
  work: () => Result,
  durable = false,
): Promise<Result> {
  const { database } = session;
  session.requireDatabaseAdministrator();
  const locked = [GRAPHS_COLLECTION, ...mayDrop].flatMap((name) => database.collections.get(name) ?? []);
  return withoutWriters(database, locked, () => database.file.transact(work, durable));
}

export function createGraph(session: Session, graph: Graph, satellites: string[]): void {
  if (findGraph(session, graph._key)) throw new EngineError(ERRORS.graphDuplicate);
  for (const definition of graph.edgeDefinitions) requireSameElsewhere(session, definition);
  save(session, ensureCollections(session, graph, satellites));
}

export function dropGraph(session: Session, name: string, withCollections: boolean): void {
  const graph = getGraph(session, name);
  graphDocuments(session, "write").remove(name, {});
  if (withCollections) dropUnused(session, allCollections(graph));
}

export function addEdgeDefinition(
  session: Session,
  name: string,
  definition: EdgeDefinition,
  satellites: string[],
): void {
  const graph = getGraph(session, name);
  const changed = withDefinitions(graph, [...graph.edgeDefinitions, definition]);
  requireSameElsewhere(session, definition);
  save(session, ensureCollections(session, changed, satellites));
}

/** Changes every graph that shares the edge collection. */
export function replaceEdgeDefinition(
  session: Session,
  name: string,
  definition: EdgeDefinition,
  satellites: string[],
): void {
  requireEdgeCollection(getGraph(session, name), definition.collection);
  for (const graph of allGraphs(session)) {
    if (!edgeCollections(graph).includes(definition.collection)) continue;
    const others = graph.edgeDefinitions.filter(({ collection }) => collection !== definition.collection);
    save(session, ensureCollections(session, withDefinitions(graph, [...others, definition]), satellites));
  }
}

export function removeEdgeDefinition(
  session: Session,
  name: string,
  collection: string,
  drop: boolean,
): void {
  const graph = getGraph(session, name);
  requireEdgeCollection(graph, collection);
  save(
    session,
    withDefinitions(
      graph,
      graph.edgeDefinitions.filter((other) => other.collection !== collection),
    ),
  );
  if (drop) dropUnused(session, [collection]);
}

export function addOrphan(session: Session, name: string, collection: string, satellites: string[]): void {
  const graph = getGraph(session, name);
  if (graph.orphanCollections.includes(collection)) throw about(collection, ERRORS.collectionUsedInOrphans);
  if (vertexCollections(graph).includes(collection))
    throw about(collection, ERRORS.collectionUsedInEdgeDefinition);
  if (session.database.collections.get(collection)?.record.type === "edge")
    throw about(collection, ERRORS.notVertexCollection);
  const orphanCollections = [...graph.orphanCollections, collection].sort();
  save(session, ensureCollections(session, { ...graph, orphanCollections }, satellites));
}

export function removeOrphan(session: Session, name: string, collection: string, drop: boolean): void {
  const graph = getGraph(session, name);
  if (drop && allGraphs(session).some(({ initial }) => initial === collection))
    throw about(collection, ERRORS.collectionIsInitial);
  if (!graph.orphanCollections.includes(collection)) throw new EngineError(ERRORS.notOrphanCollection);
  if (session.database.collections.has(collection)) session.administeredCollection(collection);
  save(session, {
    ...graph,
    orphanCollections: graph.orphanCollections.filter((other) => other !== collection),
  });
  if (drop) dropUnused(session, [collection]);
}

/** As in ArangoDB, `_from` and `_to` keep the old name. */
export function renameInGraphs(session: Session, oldName: string, newName: string): void {
  const rename = (name: string): string => (name === oldName ? newName : name);
  for (const graph of graphsUsing(session, oldName)) {
    save(session, {
      ...graph,
      initial: graph.initial && rename(graph.initial),
      orphanCollections: graph.orphanCollections.map(rename),
      edgeDefinitions: graph.edgeDefinitions.map(({ collection, from, to }) => ({
        collection: rename(collection),
        from: from.map(rename),
        to: to.map(rename),
      })),
    });
  }
}

export function graphsUsing(session: Session, collection: string): Graph[] {
  return allGraphs(session).filter((graph) => allCollections(graph).includes(collection));
}

export function requireEdgeCollection(graph: Graph, collection: string): void {
  if (!edgeCollections(graph).includes(collection)) throw about(collection, ERRORS.edgeCollectionNotUsed);
}

export function requireVertexCollection(graph: Graph, collection: string): void {
  if (!vertexCollections(graph).includes(collection)) throw about(collection, ERRORS.collectionNotInGraph);
}

function requireSameElsewhere(session: Session, definition: EdgeDefinition): void {
  const differs = (other: EdgeDefinition): boolean =>
    other.collection === definition.collection && stringifyJson(other) !== stringifyJson(definition);
  if (allGraphs(session).some((graph) => graph.edgeDefinitions.some(differs))) {
    throw about(definition.collection, ERRORS.edgeCollectionUsedInOtherGraph);
  }
}

function dropUnused(session: Session, names: string[]): void {
  const used = new Set(allGraphs(session).flatMap(allCollections));
  dropCollections(
    session,
    [...new Set(names)].filter((name) => !used.has(name) && session.database.collections.has(name)),
  );
}

function save(session: Session, graph: Graph): void {
  // The round trip drops the settings that are undefined.
  const document = parseJson(stringifyJson(graph as ValueObject));
  graphDocuments(session, "write").insert(document, { overwriteMode: "replace" });
}

function about(collection: string, kind: ErrorKind): EngineError {
  return new EngineError(kind, `${kind.message}: ${collection}`);
}
