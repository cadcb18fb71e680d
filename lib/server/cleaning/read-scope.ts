import { aql, type Query } from "@/lib/domain/aql/aql";
import type { StoredDocument } from "@/lib/domain/changes/document";
import type { CleaningScope } from "@/lib/domain/cleaning/cleaning";
import { withPending } from "@/lib/domain/proposals/pending";
import { DOC, forMatching } from "@/lib/domain/table/filter-query";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { listPending } from "@/lib/server/proposals/list-pending";

interface ReadOptions {
  /** Left out, documents are read whole. */
  attributes?: string[];
  /** A test of `doc` that spares reading those that fail it. */
  only?: Query;
  signal?: AbortSignal;
}

const BATCH = 5000;

/** The matching documents from one cursor, which meets none twice. Someone who proposes builds on their pending edits. */
export async function* readScope(
  db: Connection,
  scope: CleaningScope,
  { attributes, only, signal }: ReadOptions,
): AsyncGenerator<StoredDocument[]> {
  const pending = new Map((scope.proposing ? await listPending(db) : []).map((one) => [one.id, one]));
  const query = aql`
    ${forMatching(scope)} ${only && pending.size === 0 ? aql`FILTER ${only}` : undefined}
      RETURN ${attributes ? aql`KEEP(doc, ${["_id", ...attributes]})` : DOC}`;
  for await (const documents of streamRows<StoredDocument>(db, query, BATCH, signal))
    yield documents
      .filter(({ _id }) => pending.get(_id)?.kind !== "removed")
      .map((document) => withPending(document, pending.get(document._id)));
}
