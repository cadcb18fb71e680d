import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { filtersOn, forMatching, MAX_QUERY_SECONDS } from "@/lib/domain/table/filter-query";
import type { Matching } from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import type { EdgeCount } from "@/lib/server/changes/deletion-preview";

const COUNTED = aql`COLLECT WITH COUNT INTO counted RETURN counted`;

export async function countMatching(
  db: Connection,
  matching: Matching,
  signal?: AbortSignal,
): Promise<number> {
  if (matching.filter.length === 0) return countDocuments(db, matching.collection);
  const [count = 0] = await db.query<number>(aql`${forMatching(matching)} ${COUNTED}`, {
    signal,
    maxRuntime: MAX_QUERY_SECONDS,
  });
  return count;
}

/** The edges at the matching vertices, each counted once. */
export async function countEdgesAtMatching(
  db: Connection,
  matching: Matching,
  signal?: AbortSignal,
): Promise<EdgeCount[]> {
  const [graphs, collections] = await Promise.all([listGraphs(db), listCollections(db)]);
  const edgeCollections = collections.filter(({ type }) => type === "edge").map(({ name }) => name);
  const going = edgeCollectionsAround(graphs, matching.collection);
  const counts: EdgeCount[] = [];
  if (edgeCollections.includes(matching.collection)) return counts;
  const matchingStart = aql`
    FOR start IN ${collectionRef(matching.collection)}
      FILTER start._id == edge._from ${filtersOn(aql`start`, matching.filter)}
      RETURN 1`;
  for (const collection of edgeCollections) {
    const edges = aql`${forMatching(matching)} FOR edge IN ${collectionRef(collection)}`;
    const [count = 0] = await db.query<number>(
      aql`
        LET outgoing = (${edges} FILTER edge._from == doc._id ${COUNTED})
        LET incoming = (${edges} FILTER edge._to == doc._id FILTER LENGTH(${matchingStart}) == 0 ${COUNTED})
        RETURN outgoing[0] + incoming[0]`,
      { signal, maxRuntime: MAX_QUERY_SECONDS },
    );
    if (count > 0) counts.push({ collection, count, stay: !going.includes(collection) });
  }
  return counts;
}
