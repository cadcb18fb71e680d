import { z } from "zod";
import { endsOf, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import type { ConsoleQuery } from "@/lib/domain/console/console-query";
import { idsInRows, MAX_DRAWN } from "@/lib/domain/console/ids-in-rows";
import { MAX_ROWS } from "@/lib/domain/console/outcome";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse } from "@/lib/domain/failure/failure";
import type { Json } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { explainQuery } from "./explain-query";

const MAX_SECONDS = 60;

export const idsSchema = z.object({ ids: z.array(z.string()).max(MAX_DRAWN + 1) });

export interface ResultGraph {
  vertices: StoredDocument[];
  /** Each has both its ends among the vertices. */
  edges: StoredDocument[];
  /** Documents that are gone or may not be read, and edges that end in such a one. */
  leftOut: number;
  /** The result names more documents than are drawn. */
  limitReached: boolean;
}

async function readPermitted(db: Connection, ids: string[]): Promise<StoredDocument[]> {
  const found: StoredDocument[][] = [];
  for (const group of groupBy(ids, (id) => splitId(id).collection).values()) {
    try {
      found.push([...(await readDocuments(db, group)).values()]);
    } catch (error) {
      if (describeFailure(error).kind !== "forbidden") throw error;
    }
  }
  return found.flat();
}

/** Rows may hold only parts of documents, and edges without their ends, so all are read as they are now. */
export async function readResultGraph(
  db: Connection,
  { ids }: z.output<typeof idsSchema>,
): Promise<ResultGraph> {
  const wanted = new Set(ids.slice(0, MAX_DRAWN));
  const named = await readPermitted(db, [...wanted]);
  const ends = await readPermitted(
    db,
    named.flatMap(endsOf).filter((id) => !wanted.has(id)),
  );
  const vertices = [...named, ...ends].filter((document) => endsOf(document).length === 0);
  const present = new Set(vertices.map(({ _id }) => _id));
  const drawable = named.filter((document) => endsOf(document).every((id) => present.has(id)));
  const edges = drawable.filter(({ _id }) => !present.has(_id));
  return { vertices, edges, leftOut: wanted.size - drawable.length, limitReached: ids.length > MAX_DRAWN };
}

/** Runs a query that only reads, as far as its documents can be drawn. */
export async function queryGraph(
  db: Connection,
  query: ConsoleQuery,
  signal: AbortSignal,
): Promise<ResultGraph> {
  const [{ plan }, collections] = await Promise.all([explainQuery(db, query, signal), listCollections(db)]);
  if (plan.isModificationQuery) {
    refuse("invalid", "This query writes, so it was not run.", { advice: "Run it in the query console." });
  }
  let ids: string[] = [];
  let rows = 0;
  let isCut = false;
  const options = { signal, stream: true, fitBatches: true, maxRuntime: MAX_SECONDS };
  for await (const { result, hasMore } of db.batches<Json>(query, options)) {
    ids = idsInRows([ids, result], collections);
    rows += result.length;
    isCut = hasMore;
    if (ids.length > MAX_DRAWN || rows >= MAX_ROWS) break;
  }
  const graph = await readResultGraph(db, { ids });
  return { ...graph, limitReached: graph.limitReached || isCut };
}
