import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import { MIGRATIONS_COLLECTION } from "@/lib/domain/catalogue/collections";
import type { Applied, Change } from "@/lib/domain/changes/change";
import { endsOf, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { parseFieldPath } from "@/lib/domain/migrations/field-path";
import type { DataMigration } from "@/lib/domain/migrations/migration";
import type { Connection } from "@/lib/server/arango/connection";
import { ReplyTooLargeError } from "@/lib/server/arango/reply-size";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { noteBatch } from "./ledger";
import type { Batch, Operation } from "./operations/operation";
import { Tally } from "./tally";

export interface MigrationTask {
  signal?: AbortSignal;
  /** Documents looked at, of those in the collection. */
  report?: (done: number, total: number) => void;
}

export interface Run extends MigrationTask {
  /** The key of its record in the ledger. */
  record: string;
  label: string;
}

/** Others may write documents of the old shape while it runs, so it looks again until it finds none. */
const MAX_PASSES = 5;
const MAX_TRIES = 20;
/** Finding each refused document takes several transactions, and so many point at one cause. */
const MAX_REFUSED = 200;
const OVERTAKEN = "others keep changing it";

/** Lets the server leave out the documents that cannot need the migration. */
function narrowing(migration: DataMigration): Query | undefined {
  if (!["rename-field", "remove-field", "convert-field", "extract", "link"].includes(migration.op)) return;
  const [root] = parseFieldPath(
    "field" in migration ? migration.field : (migration as { from: string }).from,
  )!;
  return aql`FILTER HAS(doc, ${root})`;
}

/** An edge that dangled before it was reversed or moved may dangle after. */
function formerEnds(changes: Change[], { op }: DataMigration): Set<string> {
  const ends = changes.flatMap((change) => {
    if (op !== "reverse-edges" && op !== "move") return [];
    if (change.kind === "edit") return change.edits.map(({ from }) => String(from));
    return change.kind === "create" ? endsOf(change.document) : [];
  });
  return new Set(ends);
}

/**
 * Sends every document of the migration's collection through `operation`, and its changes through the write path.
 * A batch that someone has overtaken, or that is refused, is read again and split, so one document holds up no other.
 */
export async function runOperation(
  db: Connection,
  migration: DataMigration,
  operation: Operation,
  { record, label, signal, report }: Run,
): Promise<Tally> {
  let tally = new Tally(migration);
  let entry: string | undefined;
  let refused = 0;

  /** Gives the reason if nothing was written. */
  async function write({ changes, fates, marks, hadLists }: Batch): Promise<string | undefined> {
    if (changes.length === 0) return undefined;
    async function note(inside: Connection, { written, merged, entry }: Applied): Promise<void> {
      // The changes were worked out from whole documents, so another's edit cannot simply be kept beside them.
      if (merged.length > 0) refuse("conflict", OVERTAKEN);
      const marked = written.filter(({ id, after }) => after && splitId(id).collection === marks);
      const changed = fates.filter(({ left }) => left === undefined).length;
      await noteBatch(inside, record, { changed, entry, hadLists, marks: marked.map(({ id }) => id) });
    }
    const outcome = await applyChanges(db, changes, {
      label,
      entry,
      migration: true,
      skipConstraints: true,
      // The definitions describe the end of all migrations, and each operation holds itself to them where it is last.
      restoring: formerEnds(changes, migration),
      alongside: { collections: [MIGRATIONS_COLLECTION], work: note },
    });
    if (outcome.status === "conflict") return OVERTAKEN;
    entry = outcome.entry;
    return undefined;
  }

  async function attempt(documents: StoredDocument[]): Promise<{ batch?: Batch; obstacle?: string }> {
    try {
      const batch = await operation(documents);
      return { batch, obstacle: await write(batch) };
    } catch (error) {
      if (error instanceof ReplyTooLargeError) return { obstacle: "it has too much for one transaction" };
      if (error instanceof FailureError && ["invalid", "conflict", "limit"].includes(error.failure.kind))
        return { obstacle: error.failure.message };
      throw error;
    }
  }

  async function reread(documents: StoredDocument[]): Promise<StoredDocument[]> {
    const ids = documents.map(({ _id }) => _id);
    return [...(await readDocuments(db, ids)).values()];
  }

  async function migrate(given: StoredDocument[]): Promise<void> {
    for (let [documents, tries] = [given, 0]; documents.length > 0; documents = await reread(documents)) {
      signal?.throwIfAborted();
      const { batch, obstacle } = await attempt(documents);
      if (obstacle === undefined) {
        if (!batch!.again) return tally.add(batch!.fates);
      } else if (documents.length > 1) {
        await migrate(await reread(documents.slice(0, documents.length >> 1)));
        return migrate(await reread(documents.slice(documents.length >> 1)));
      } else if (obstacle !== OVERTAKEN || ++tries === MAX_TRIES) {
        if (++refused > MAX_REFUSED)
          refuse("conflict", `The database refuses more than ${MAX_REFUSED} of these documents. ${obstacle}`);
        return tally.add([{ document: documents[0]!, left: obstacle }]);
      }
    }
  }

  const total = await countDocuments(db, migration.collection);
  const query = aql`FOR doc IN ${collectionRef(migration.collection)} ${narrowing(migration)} RETURN doc`;
  // An edge that is added while others are reversed points the new way already.
  const passes = migration.op === "reverse-edges" ? 1 : MAX_PASSES;
  let [changed, seen] = [0, 0];
  for (let pass = 1; pass <= passes; pass++) {
    [tally, refused] = [new Tally(migration), 0];
    for await (const documents of streamRows<StoredDocument>(db, query, BATCH_SIZE, signal)) {
      await migrate(documents);
      report?.(Math.min(total, (seen += documents.length)), total);
    }
    changed += tally.changed;
    if (tally.changed === 0) break;
  }
  return Object.assign(tally, { changed });
}
