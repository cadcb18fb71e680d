import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import type { Connection } from "@/lib/server/arango/connection";
import type { VertexFinder } from "./vertex-finder";

/** What the parts of one health check share. */
export interface Scan {
  db: Connection;
  finder: VertexFinder;
  /** The graph's own, from which the canvas can start. */
  vertexCollections: string[];
  rulesOf: (collection: string) => CollectionRules;
  signal?: AbortSignal;
  /** Reports that this many more documents have been read. */
  advance: (collection: string, documents: number) => void;
}
