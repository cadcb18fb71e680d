import { z } from "zod";
import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { MAX_EDGES, MAX_SECONDS, MAX_VERTICES } from "@/lib/domain/explorer/limits";
import { scopeSchema } from "@/lib/domain/explorer/scope";
import { collectionOf, type GraphRows } from "@/lib/domain/graph/scene/graph";
import type { CanvasNews } from "@/lib/domain/live/canvas-news";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readRows } from "@/lib/server/explorer/look-up";

/** Of one collection and side: how many documents are looked at, and how many recent ones are taken. */
const MAX_SCANNED = 200_000;
const MAX_RECENT = 2000;

export const canvasNewsSchema = z.object({
  scope: scopeSchema,
  /** The collections whose revision has moved. */
  changed: z.array(z.string()).max(2000),
  /** All that are drawn. */
  vertexIds: z.array(z.string()).max(2 * MAX_VERTICES),
  edgeIds: z.array(z.string()).max(MAX_EDGES),
  /** How long ago the picture was begun. */
  ageMs: z
    .number()
    .min(0)
    .max(2 ** 40),
  /** It shows the whole graph, so a vertex without edges counts too. */
  whole: z.boolean(),
});

/**
 * What has become of the drawn documents of the changed collections, and what was written beside them lately. A
 * revision holds the time of its write by the database's clock, so no other clock is compared with it.
 */
export async function readCanvasNews(
  db: Connection,
  { scope, vertexIds, edgeIds, ageMs, whole, ...input }: z.output<typeof canvasNewsSchema>,
  signal?: AbortSignal,
): Promise<CanvasNews> {
  const readable = (await listCollections(db)).map(({ name }) => name);
  const changed = input.changed.filter((name) => readable.includes(name));
  const isChanged = (id: string): boolean => changed.includes(collectionOf(id));
  const recentIn = <Row>(collection: string, filter: Query | undefined, row: Query): Promise<Row[]> =>
    db.query<Row>(
      aql`
      LET since = DATE_ISO8601(DATE_NOW() - ${Math.round(ageMs)})
      FOR doc IN ${collectionRef(collection)}
        ${filter}
        LIMIT ${MAX_SCANNED}
        FILTER DECODE_REV(doc._rev).date >= since
        LIMIT ${MAX_RECENT}
        RETURN ${row}`,
      { maxRuntime: MAX_SECONDS, signal },
    );
  const wanted = { vertexIds: vertexIds.filter(isChanged), edgeIds: edgeIds.filter(isChanged) };
  const news: CanvasNews = {
    checked: changed,
    rows: await readRows(db, scope, wanted, readable, signal),
    recentEdges: [],
    recentVertices: [],
  };
  for (const name of changed) {
    for (const end of scope.edgeCollections.includes(name) ? END_ATTRIBUTES : []) {
      const atDrawn = aql`FILTER doc.${end} IN ${vertexIds}`;
      news.recentEdges.push(
        ...(await recentIn<GraphRows["edges"][number]>(name, atDrawn, aql`[doc._id, doc._from, doc._to]`)),
      );
    }
    if (whole && scope.vertexCollections.includes(name))
      news.recentVertices.push(...(await recentIn<string>(name, undefined, aql`doc._id`)));
  }
  return news;
}
