import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { SeenPair, SeenPairs } from "@/lib/domain/model/pairs-seen";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";

const MAX_EDGES = 100_000;
const MAX_PAIRS = 1000;

/** Which collections the first edges of a collection join, and with what cardinality. */
export async function readPairs(
  db: Connection,
  collection: string,
  signal?: AbortSignal,
  maxEdges: number = MAX_EDGES,
): Promise<SeenPairs> {
  // Both directions are counted in one query, as two might not read the same edges in a cluster.
  // Parallel edges are merged first: they do not make one neighbour many.
  const query = aql`
    FOR edge IN ${collectionRef(collection)}
      LIMIT ${maxEdges}
      COLLECT fromId = edge._from, toId = edge._to WITH COUNT INTO parallel
      LET fromName = PARSE_IDENTIFIER(fromId).collection
      LET toName = PARSE_IDENTIFIER(toId).collection
      FOR forward IN [true, false]
        COLLECT sourceName = fromName, targetName = toName, isSource = forward, vertex = (forward ? fromId : toId)
          AGGREGATE neighbours = COUNT(1), degree = SUM(parallel)
        COLLECT source = sourceName, target = targetName
          AGGREGATE edges = SUM(isSource ? degree : 0),
            mostTargets = MAX(isSource ? neighbours : 0),
            mostSources = MAX(isSource ? 0 : neighbours)
        SORT edges DESC, source, target
        LIMIT ${MAX_PAIRS + 1}
        RETURN { from: source, to: target, edges, mostTargets, mostSources }`;
  const [total, found] = await Promise.all([
    countDocuments(db, collection),
    db.query<SeenPair>(query, { signal }),
  ]);
  return {
    pairs: found.slice(0, MAX_PAIRS),
    sampled: Math.min(total, maxEdges),
    total,
    truncated: found.length > MAX_PAIRS,
  };
}
