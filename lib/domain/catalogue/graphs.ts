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

export function vertexCollectionsOf(
  graph: Pick<NamedGraph, "edgeDefinitions" | "orphanCollections">,
): string[] {
  const ends = graph.edgeDefinitions.flatMap(({ from, to }) => [...from, ...to]);
  return [...new Set([...ends, ...graph.orphanCollections])].sort();
}

export function edgeCollectionsOf(graph: Pick<NamedGraph, "edgeDefinitions">): string[] {
  return graph.edgeDefinitions.map(({ collection }) => collection);
}
