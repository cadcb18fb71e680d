import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { contentOf, type StoredDocument } from "@/lib/domain/changes/document";
import { sameValue } from "@/lib/domain/changes/edits";
import type { Ends } from "@/lib/domain/curation/health-report";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { isDangling, missingEndsIn } from "./edge-problems";
import type { VertexFinder } from "./vertex-finder";

export type StoredEdge = StoredDocument & Ends;

/** Vertices at a time. The server holds the edges of this many while it groups them. */
export const VERTEX_BATCH = 500;
const COPY_BATCH = 1000;

/** The further copies of each edge that starts at one of `vertices`. The copy with the lowest key is the original. */
export async function* findRepeats(
  db: Connection,
  finder: VertexFinder,
  { collection, vertices }: { collection: string; vertices: string[] },
  signal?: AbortSignal,
): AsyncGenerator<StoredEdge[]> {
  const edges = collectionRef(collection);
  // The edge index alone answers this, which spares reading the edges of most vertices.
  const withParallels = await db.query<string>(
    aql`
      FOR edge IN ${edges}
        FILTER edge._from IN ${vertices}
        COLLECT source = edge._from, target = edge._to WITH COUNT INTO parallel
        FILTER parallel > 1
        RETURN DISTINCT source`,
    { signal },
  );
  if (withParallels.length === 0) return;
  const query = aql`
    FOR edge IN ${edges}
      FILTER edge._from IN ${withParallels}
      COLLECT content = UNSET(edge, "_id", "_key", "_rev") INTO copies = edge
      FILTER LENGTH(copies) > 1
      LET ordered = (FOR copy IN copies SORT LENGTH(copy._key), copy._key RETURN copy)
      LET lowest = ordered[0]._key
      FOR copy IN ordered
        RETURN [lowest, copy]`;
  let originals: StoredEdge[] = [];
  for await (const rows of streamRows<[string, StoredEdge]>(db, query, COPY_BATCH, signal)) {
    const repeats: StoredEdge[] = [];
    for (const [lowest, edge] of rows) {
      if (originals[0]?._key !== lowest) originals = [];
      // AQL takes an absent attribute for null, which would lose a difference.
      const isCopy = originals.some((original) => sameValue(contentOf(original), contentOf(edge)));
      (isCopy ? repeats : originals).push(edge);
    }
    const missing = await missingEndsIn(finder, repeats);
    yield repeats.filter((edge) => !isDangling(edge, missing));
  }
}

export function vertexBatches(
  db: Connection,
  collection: string,
  signal?: AbortSignal,
): AsyncGenerator<string[]> {
  return streamRows(
    db,
    aql`FOR vertex IN ${collectionRef(collection)} RETURN vertex._id`,
    VERTEX_BATCH,
    signal,
  );
}
