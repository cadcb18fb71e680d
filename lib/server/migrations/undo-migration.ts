import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { totalOf, type HistoryEntry } from "@/lib/domain/changes/history-entry";
import { relocateId } from "@/lib/domain/changes/relocate";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { parseFieldPath, valuesAt } from "@/lib/domain/migrations/field-path";
import type { DataMigration } from "@/lib/domain/migrations/migration";
import { ranNow, type MigrationRecord } from "@/lib/domain/migrations/migration-record";
import { oppositeOf } from "@/lib/domain/migrations/opposite";
import type { Effect } from "@/lib/domain/model/plan/plan";
import { TEAM } from "@/lib/domain/team/team-collections";
import { countOf } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { revertInBatches } from "@/lib/server/history/revert";
import { readMarks } from "./ledger";
import { operationOf } from "./operation-of";
import { readEdgesFrom } from "./operations/edges-to-field";
import { runOperation, type Run } from "./run-operation";

/** The entries that hold the migration's documents, newest first; undefined unless the history has them all. */
async function readEntries(db: Connection, record: MigrationRecord): Promise<HistoryEntry[] | undefined> {
  const ids = record.entries.toSorted().map((key) => `${TEAM.history.name}/${key}`);
  const found = await readDocuments(db, ids).catch(undefinedOn(ERROR.forbidden));
  const isWhole = found?.size === ids.length && (ids.length > 0 || record.changed === 0);
  return isWhole ? ids.reverse().map((id) => found.get(id) as unknown as HistoryEntry) : undefined;
}

/** Moving and reversing lose nothing, and their opposite keeps what was edited since, which a revert would not. */
const isLossless = ({ op }: DataMigration): boolean => op === "move" || op === "reverse-edges";

/** What undoing it would bring back, and what it would not. */
export async function undoEffects(db: Connection, record: MigrationRecord): Promise<Effect[]> {
  const ran = ranNow(record);
  if (!ran) return [];
  const documents = countOf(record.changed, "document");
  const canInvert = record.isInvertible && oppositeOf(ran, record) !== undefined;
  if (await readEntries(db, record)) {
    const later = canInvert
      ? "Later edits and new documents are kept, and take the old shape too."
      : "What was added or edited since stays as it is.";
    return [{ tone: "info", text: `Takes back its change to ${documents}. ${later}` }];
  }
  if (canInvert) return [{ tone: "info", text: `Runs its opposite on about ${documents}.` }];
  const text = `The earlier values of ${documents} cannot come back, as the history does not have them.`;
  return [{ tone: "warning", text }];
}

/** The history gives back the very documents, and the opposite migration deals with those changed or added since. */
export async function undoMigration(db: Connection, record: MigrationRecord, run: Run): Promise<Effect[]> {
  const ran = ranNow(record);
  if (!ran) return [];
  const [entries, opposite] = [await readEntries(db, record), oppositeOf(ran, record)];
  const formerNames = new Map(record.names.map(([then, now]) => [now, then]));
  const formerId = (id: string): string => relocateId(id, formerNames);

  /** Tells whether the migration wrote a document, and for an edge whether it still ends where it did. */
  async function readWritten(documents: StoredDocument[]): Promise<(document: StoredDocument) => boolean> {
    if (!entries?.[0] || documents.length === 0) return () => false;
    const rows = await db.query<[string, string | null]>(aql`
      FOR record IN ${collectionRef(TEAM.changes.name)}
        FILTER record.document IN ${documents.map(({ _id }) => formerId(_id))}
        FILTER POSITION(${record.entries}, record.entry) AND record.after != null
        RETURN [record.document, record.after._to]`);
    const ends = new Map(rows);
    return ({ _id, _to }) =>
      ends.has(formerId(_id)) &&
      (isLossless(ran!) || !_to || ends.get(formerId(_id)) === formerId(String(_to)));
  }

  async function choose(documents: StoredDocument[], migration: DataMigration): Promise<StoredDocument[]> {
    if (isLossless(migration))
      return record.isInvertible ? documents : documents.filter(await readWritten(documents));
    if (migration.op === "rename-field") {
      // The history has dealt with those that it renamed, and a null may have been there all along.
      const path = parseFieldPath(migration.from)!;
      return documents.filter((document) =>
        valuesAt(document, path).some((value) => !entries || value !== null),
      );
    }
    if (migration.op === "inline") {
      const edges = await readEdgesFrom(db, migration, documents);
      const isWritten = await readWritten([...edges.values()].flat());
      return documents.filter(({ _id }) => !(edges.get(_id) ?? []).every(isWritten));
    }
    const isWritten = await readWritten(documents);
    return documents.filter((document) => !isWritten(document));
  }

  async function invert(): Promise<Effect[]> {
    if (!opposite || !(record.isInvertible || isLossless(opposite))) return [];
    const operation = operationOf(opposite, {
      db,
      definitions: [],
      readMarks: (ids) => readMarks(db, run.record, ids),
      reusesVertices:
        opposite.op === "extract" ? (await countDocuments(db, opposite.into)) > 0 : record.reusesVertices,
    });
    const chosen: typeof operation = async (documents) => operation(await choose(documents, opposite));
    return (await runOperation(db, opposite, chosen, run)).leftEffects();
  }

  async function revert(): Promise<Effect[]> {
    let skipped = 0;
    for (const { _key, counts } of isLossless(ran!) ? [] : (entries ?? [])) {
      const result = await revertInBatches(
        db,
        { entry: _key, migrated: new Map(record.names) },
        { signal: run.signal, report: ({ done }) => run.report?.(done, totalOf(counts)) },
      );
      skipped += result.skipped;
    }
    const text = `Later work on ${countOf(skipped, "document")} is kept.`;
    return skipped > 0 && ran!.op !== "rename-field" ? [{ tone: "warning", text }] : [];
  }

  // Edges that were changed since must give their values before the history gives the old ones.
  const order = opposite?.op === "inline" ? [invert, revert] : [revert, invert];
  const effects: Effect[] = [];
  for (const way of order) effects.push(...(await way()));
  return effects;
}
