import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { relocateEdge } from "@/lib/domain/changes/relocate";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { listEdgeCollections } from "@/lib/server/catalogue/collections";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { writeItems } from "@/lib/server/changes/write-steps";
import { pointsAt } from "./document-counter";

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
    const options = { stream: true, batchSize: BATCH_SIZE, fitBatches: true, ttl: 120, signal };
    for await (const { result } of db.batches<JsonObject>(query, options)) {
      const edges = result.map((edge) => relocateEdge(edge, newNames));
      if (edges.length > 0) await writeItems(db, "PUT", collection, edges);
    }
  }
}
