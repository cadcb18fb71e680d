import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { captionOf, END_ATTRIBUTES, splitId } from "@/lib/domain/changes/document";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readIdentities } from "@/lib/server/changes/read-documents";

export interface EdgeGroup {
  collection: string;
  /** The end at which the vertex stands: `_from` for its outgoing edges. */
  end: "_from" | "_to";
  count: number;
  /** `caption` is the other vertex's, and null where that vertex does not exist. */
  edges: { id: string; label: string | null; other: string; caption?: string | null }[];
}

const EDGES_LISTED = 25;

/** A vertex's edges by collection and direction: all counted, the first few listed. */
export async function readVertexEdges(db: Connection, id: string): Promise<EdgeGroup[]> {
  const collections = await listCollections(db);
  const sides = collections
    .filter(({ type }) => type === "edge")
    .flatMap(({ name }) => END_ATTRIBUTES.map((end) => ({ name, end })));
  const groups = await Promise.all(
    sides.map(({ name, end }) => {
      const edges = aql`FOR edge IN ${collectionRef(name)} FILTER edge.${end} == ${id}`;
      return db.query<EdgeGroup>(aql`
        LET total = FIRST(${edges} COLLECT WITH COUNT INTO counted RETURN counted)
        LET listed = (${edges} LIMIT ${EDGES_LISTED} RETURN {
          id: edge._id,
          label: FIRST([edge.name, edge.title, edge.label, edge.type][* FILTER IS_STRING(CURRENT)]),
          other: edge.${end === "_from" ? "_to" : "_from"}
        })
        RETURN { collection: ${name}, end: ${end}, count: total, edges: listed }`);
    }),
  );
  const filled = groups.flat().filter(({ count }) => count > 0);
  const listed = filled
    .flatMap(({ edges }) => edges)
    .filter(({ other }) => collections.some(({ name }) => name === splitId(other).collection));
  const others = await readIdentities(
    db,
    listed.map(({ other }) => other),
  );
  for (const edge of listed) {
    const other = others.get(edge.other);
    edge.caption = other ? captionOf(other) : null;
  }
  return filled;
}
