import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { END_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import { nameOf } from "@/lib/domain/changes/name-of";
import { MAX_EXAMPLES, type HealthFinding } from "@/lib/domain/curation/health-report";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { VERTEX_BATCH } from "./find-repeats";
import { InvalidDocuments } from "./invalid-documents";
import type { Scan } from "./scan";

async function withoutEdges(
  { db, signal }: Scan,
  edgeCollections: string[],
  ids: string[],
): Promise<string[]> {
  let left = ids;
  for (const name of edgeCollections) {
    for (const end of END_ATTRIBUTES) {
      if (left.length === 0) return left;
      left = await db.query<string>(
        aql`
          FOR id IN ${left}
            FILTER LENGTH(FOR edge IN ${collectionRef(name)} FILTER edge.${end} == id LIMIT 1 RETURN 1) == 0
            RETURN id`,
        { signal },
      );
    }
  }
  return left;
}

export async function scanVertices(
  scan: Scan,
  collection: string,
  edgeCollections: string[],
): Promise<HealthFinding[]> {
  const { db, rulesOf, signal, advance } = scan;
  const invalid = new InvalidDocuments(rulesOf(collection));
  const query = aql`FOR doc IN ${collectionRef(collection)} RETURN [doc._id, ${invalid.expression}]`;
  const sample: string[] = [];
  let [count, total] = [0, 0];
  for await (const rows of streamRows<[string, StoredDocument | null]>(db, query, VERTEX_BATCH, signal)) {
    for (const [, failing] of rows) if (failing) invalid.add(failing);
    const isolated = await withoutEdges(
      scan,
      edgeCollections,
      rows.map(([id]) => id),
    );
    sample.push(...isolated.slice(0, MAX_EXAMPLES - sample.length));
    count += isolated.length;
    total += rows.length;
    advance(collection, rows.length);
  }
  if (count === 0) return invalid.findings;
  const examples = [...(await readDocuments(db, sample))].map(([id, vertex]) => ({
    id,
    caption: nameOf(vertex),
    start: id,
  }));
  const cause = count === total ? `No edge of this graph reaches ${collection} at all.` : undefined;
  return [...invalid.findings, { kind: "isolatedVertices", collection, count, cause, examples, repairs: [] }];
}
