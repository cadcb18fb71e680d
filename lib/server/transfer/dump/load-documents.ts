import { DatabaseError, ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import type { ImportOptions } from "../import/import-files";
import type { CheckedCollection } from "./check-dump";
import { dumpedLines } from "./dumped-lines";

const BATCH_LENGTH = 2 ** 20;
/** With the longest line after it, a batch still fits a request. */
const MAX_BATCH_LENGTH = 2 ** 24;

/** As arangorestore does it: keys are kept, schemas do not apply, a later line wins, and revisions are new. */
export async function restoreLines(db: Connection, collection: string, lines: string[]): Promise<void> {
  await db.request("PUT", "/_api/replication/restore-data", {
    search: { collection },
    text: lines.join("\n"),
  });
}

/** `isRestore` does the same on the document route, which alone keeps revisions too. */
async function insertWithRevisions(db: Connection, collection: string, lines: string[]): Promise<void> {
  try {
    const reply = await db.request<{ errorNum?: number; errorMessage?: string }[] | object>(
      "POST",
      apiPath`/_api/document/${collection}`,
      {
        search: { isRestore: true, silent: true },
        text: lines.length === 1 ? lines[0] : `[${lines.join()}]`,
      },
    );
    const refused = Array.isArray(reply) && reply.find(({ errorNum }) => errorNum);
    if (refused) throw new DatabaseError(`${collection}: ${refused.errorMessage}`, 400, refused.errorNum);
  } catch (error) {
    // A key occurs twice.
    if (!isDatabaseError(error, ERROR.uniqueViolation)) throw error;
    await restoreLines(db, collection, lines);
  }
}

async function* batchesOf(
  { data, deepest }: CheckedCollection,
  { signal, batchBytes = BATCH_LENGTH }: ImportOptions,
): AsyncGenerator<string[]> {
  let batch: string[] = [];
  let [place, length] = [0, 0];
  for await (const lines of dumpedLines(data, signal)) {
    for (const { text } of lines) {
      const isAlone = deepest.has(place) || deepest.has(place - 1);
      if (batch.length > 0 && (isAlone || length + text.length > Math.min(batchBytes, MAX_BATCH_LENGTH))) {
        yield batch;
        [batch, length] = [[], 0];
      }
      batch.push(text);
      length += text.length;
      place++;
    }
  }
  if (batch.length > 0) yield batch;
}

/** Fills an empty collection. Batches go one at a time, as an old dump's later lines change its earlier ones. */
export async function loadDocuments(
  db: Connection,
  collection: CheckedCollection,
  options: ImportOptions & { keepsRevisions: boolean; onLoaded: (lines: number) => void },
): Promise<void> {
  const send = options.keepsRevisions ? insertWithRevisions : restoreLines;
  for await (const lines of batchesOf(collection, options)) {
    options.signal?.throwIfAborted();
    await send(db, collection.name, lines);
    options.onLoaded(lines.length);
  }
}
