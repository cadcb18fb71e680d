import { apiPath } from "@/lib/arango/api-path";
import type { Connection } from "@/lib/arango/connection";
import { ERROR, undefinedOn } from "@/lib/arango/errors";
import { refuse } from "@/lib/failure/failure";

export interface EdgeDefinition {
  collection: string;
  from: string[];
  to: string[];
}

/** A named graph as the server describes it. */
export interface NamedGraph {
  name: string;
  edgeDefinitions: EdgeDefinition[];
  orphanCollections: string[];
  isSmart?: boolean;
  isDisjoint?: boolean;
  isSatellite?: boolean;
  smartGraphAttribute?: string;
  satellites?: string[];
  /** The prototype collection, whose sharding the others follow. */
  initial?: string;
  numberOfShards?: number;
  replicationFactor?: number | "satellite";
  writeConcern?: number;
}

export async function listGraphs(db: Connection): Promise<NamedGraph[]> {
  const { graphs } = await db.request<{ graphs: (NamedGraph & { _key?: string })[] }>("GET", "/_api/gharial");
  return graphs
    .map((graph) => ({ ...graph, name: graph._key ?? graph.name }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

export async function findGraph(db: Connection, name: string): Promise<NamedGraph | undefined> {
  const reply = await db
    .request<{ graph: NamedGraph }>("GET", apiPath`/_api/gharial/${name}`)
    .catch(undefinedOn(ERROR.graphNotFound));
  return reply?.graph;
}

export async function readGraph(db: Connection, name: string): Promise<NamedGraph> {
  return (await findGraph(db, name)) ?? refuse("not-found", `There is no graph “${name}” in ${db.database}.`);
}

export function vertexCollectionsOf(
  graph: Pick<NamedGraph, "edgeDefinitions" | "orphanCollections">,
): string[] {
  const ends = graph.edgeDefinitions.flatMap(({ from, to }) => [...from, ...to]);
  return [...new Set([...ends, ...graph.orphanCollections])].sort();
}

export function edgeCollectionsOf(graph: Pick<NamedGraph, "edgeDefinitions">): string[] {
  return graph.edgeDefinitions.map(({ collection }) => collection);
}
