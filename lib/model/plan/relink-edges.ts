import { aql, collectionRef } from "@/lib/arango/aql";
import type { Connection } from "@/lib/arango/connection";
import type { JsonObject } from "@/lib/arango/exact-json";
import { isTeamCollection, listCollections } from "@/lib/catalogue/collections";
import { BATCH_SIZE } from "@/lib/documents/apply-in-batches";
import { writeItems } from "@/lib/documents/write-steps";
import { relocateEdge } from "../relocate-edge";
import { pointsAt } from "./document-counter";

/** Any of them may point at a collection, whether a graph says so or not. */
export async function listEdgeCollections(db: Connection): Promise<string[]> {
  const collections = await listCollections(db);
  return collections
    .filter(({ name, type }) => type === "edge" && !isTeamCollection(name))
    .map(({ name }) => name);
}

/** Ends are not checked, as an edge that dangled before a rename has to move with the others. */
export async function relinkEdges(
  db: Connection,
  oldName: string,
  newName: string,
  signal?: AbortSignal,
): Promise<void> {
  const newNames = new Map([[oldName, newName]]);
  for (const collection of await listEdgeCollections(db)) {
    const query = aql`FOR doc IN ${collectionRef(collection)} FILTER ${pointsAt(oldName)} RETURN doc`;
    const options = { stream: true, batchSize: BATCH_SIZE, ttl: 120, signal };
    for await (const { result } of db.batches<JsonObject>(query, options)) {
      const edges = result.map((edge) => relocateEdge(edge, newNames));
      if (edges.length > 0) await writeItems(db, "PUT", collection, edges);
    }
  }
}
