import type { Written } from "@/lib/domain/changes/change";
import { contentOf, endsOf, splitId } from "@/lib/domain/changes/document";
import { editsBetween, pathLabel } from "@/lib/domain/changes/edits";
import {
  NO_COUNTS,
  recordKey,
  timeKey,
  totalOf,
  withCounted,
  type ChangeRecord,
  type Counts,
  type HistoryEntry,
} from "@/lib/domain/changes/history-entry";
import { nameOf } from "@/lib/domain/changes/name-of";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { readable, TEAM_FORMAT } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { hasTeamFeatures } from "@/lib/server/team/team-features";
import { readDocuments } from "./read-documents";
import { refuseMissingRight } from "./write-scope";
import { writeItems } from "./write-steps";

export const HISTORY_COLLECTIONS = [TEAM.history.name, TEAM.changes.name];

export interface EntryDetails extends Pick<
  HistoryEntry,
  "label" | "proposedBy" | "reverts" | "unfinished" | "migration"
> {
  /** The key of one's own earlier entry to add to, for work that is done in batches or resumed. */
  entry?: string;
}

const MAX_DETAIL_LENGTH = 4000;
const MAX_NAME_LENGTH = 120;

function newEntry(db: Connection, kind: HistoryEntry["kind"]): HistoryEntry {
  const at = new Date().toISOString();
  return {
    _key: timeKey(),
    format: TEAM_FORMAT,
    at,
    user: db.user,
    kind,
    collections: [],
    counts: NO_COUNTS,
  };
}

function summaryOf({ id, before, after }: Written): HistoryEntry["first"] {
  const edits = before && after ? editsBetween(contentOf(before), contentOf(after)) : [];
  return {
    id,
    caption: nameOf(after ?? before ?? {}),
    attributes: edits.slice(0, 8).map(({ path }) => pathLabel(path).slice(0, MAX_NAME_LENGTH).toWellFormed()),
  };
}

export async function readEntry(db: Connection, key: string): Promise<HistoryEntry> {
  const [entry] = (await readDocuments(db, [`${TEAM.history.name}/${key}`])).values();
  return entry
    ? readable(entry as unknown as HistoryEntry)
    : refuse("not-found", "This is no longer in the history.");
}

/** Called inside the transaction that wrote `written`. Returns the entry's key. */
export async function recordChanges(
  db: Connection,
  written: Written[],
  missingEnds: ReadonlySet<string>,
  { entry: continued, label, proposedBy, reverts, unfinished, migration }: EntryDetails,
): Promise<string> {
  const entry = continued
    ? await readEntry(db, continued)
    : {
        ...newEntry(db, "changes"),
        label,
        proposedBy,
        reverts,
        unfinished,
        migration,
        first: summaryOf(written[0]!),
      };
  if (entry.user !== db.user) refuse("forbidden", `Only ${entry.user} can add to this work.`);
  const at = new Date().toISOString();
  const records = written.map(({ id, ...effect }, index): ChangeRecord => {
    const missing = endsOf(effect.before).filter((end) => missingEnds.has(end));
    const _key = recordKey(entry._key, totalOf(entry.counts) + index + 1);
    const record = { _key, format: TEAM_FORMAT, entry: entry._key, at, document: id, ...effect };
    return missing.length > 0 ? { ...record, missingEnds: missing } : record;
  });
  const collections = [
    ...new Set([...entry.collections, ...written.map(({ id }) => splitId(id).collection)]),
  ];
  const counts = withCounted(entry.counts, written);
  await writeItems(db, continued ? "PUT" : "POST", TEAM.history.name, [{ ...entry, collections, counts }]);
  await writeItems(db, "POST", TEAM.changes.name, records);
  return entry._key;
}

/** Call before an import or a writing query: it refuses, naming the right, if no summary could be recorded. */
export async function requireHistoryRight(db: Connection): Promise<void> {
  if (await hasTeamFeatures(db)) await refuseMissingRight(db, [TEAM.history.name]);
}

export interface Summary extends Pick<
  HistoryEntry,
  "collections" | "detail" | "definition" | "reverts" | "proposedBy" | "graphs" | "found"
> {
  kind: Exclude<HistoryEntry["kind"], "changes">;
  /** Such as "Imported airports.csv". */
  label: string;
  counts?: Partial<Counts>;
}

function contentOfSummary({ counts, detail, ...rest }: Summary): Summary & Pick<HistoryEntry, "counts"> {
  const cut = detail?.slice(0, MAX_DETAIL_LENGTH).toWellFormed();
  return { ...rest, detail: cut, counts: { ...NO_COUNTS, ...counts } };
}

/** One entry for writes that are not recorded document by document. Returns its key; without team features it does nothing. */
export async function recordSummary(db: Connection, summary: Summary): Promise<string | undefined> {
  if (!(await hasTeamFeatures(db))) return undefined;
  const entry: HistoryEntry = { ...newEntry(db, summary.kind), ...contentOfSummary(summary) };
  await writeItems(db, "POST", TEAM.history.name, [entry]);
  return entry._key;
}

/** Brings the summary of work under way up to date. False if its entry is gone. */
export async function updateSummary(db: Connection, key: string, summary: Summary): Promise<boolean> {
  const body = contentOfSummary(summary);
  const reply = await db
    .request("PATCH", apiPath`/_api/document/${TEAM.history.name}/${key}`, { body })
    .catch(undefinedOn(ERROR.documentNotFound, ERROR.collectionNotFound));
  return reply !== undefined;
}

/** For work that was announced, and then changed nothing. */
export async function removeSummary(db: Connection, key: string): Promise<void> {
  await db
    .request("DELETE", apiPath`/_api/document/${TEAM.history.name}/${key}`)
    .catch(undefinedOn(ERROR.documentNotFound));
}
