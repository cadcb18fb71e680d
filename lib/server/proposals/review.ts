import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { Change, Conflict } from "@/lib/domain/changes/change";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { contentOf, endsOf, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, editsBetween, valueAt } from "@/lib/domain/changes/edits";
import type { ChangeRecord } from "@/lib/domain/changes/history-entry";
import { MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import { nameOf } from "@/lib/domain/changes/name-of";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { FailureError } from "@/lib/domain/failure/failure";
import { forRecordsOf } from "@/lib/domain/history/records";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { changesOf, summarySchema, type Proposal } from "@/lib/domain/proposals/proposal";
import type { Review, ReviewItem } from "@/lib/domain/proposals/review";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { readDocuments, readIdentities } from "@/lib/server/changes/read-documents";
import { collectionOf } from "@/lib/server/changes/write-scope";
import { assess, type Assessment } from "./assess";
import { fingerprintOf } from "./fingerprint";
import { readProposal } from "./store";

const MAX_NAMED = 200;

function removalOf(index: number, id: string, stored: StoredDocument | undefined): ReviewItem {
  const caption = stored ? nameOf(stored) : id;
  return {
    index,
    id,
    caption,
    kind: "removed",
    edits: editsBetween(contentOf(stored ?? {}), {}),
    ends: endsOf(stored ?? null),
  };
}

/** `current` holds each document as the changes before this one leave it. */
function itemOf(
  change: Change,
  index: number,
  current: Map<string, StoredDocument>,
  trustsAuthor: boolean,
): ReviewItem {
  if (change.kind === "delete")
    return { ...removalOf(index, change.id, current.get(change.id)), leavesEdges: Boolean(change.adopted) };
  if (change.kind === "create") {
    const { collection, document } = change;
    const id = `${collection}/${typeof document._key === "string" ? document._key : `(new ${index + 1})`}`;
    return {
      index,
      id,
      caption: nameOf(document) || id,
      kind: "added",
      edits: editsBetween({}, contentOf(document)),
      ends: endsOf(document),
    };
  }
  const { id } = change;
  const before = current.get(id);
  const after: JsonObject = applyEdits(before ?? {}, change.edits);
  if (before) current.set(id, after as StoredDocument);
  const edits = trustsAuthor
    ? change.edits
    : change.edits.map((edit) => ({ ...edit, from: valueAt(before, edit.path) }));
  const [ends, former] = [endsOf(after), endsOf(before ?? null)];
  const formerEnds = former.some((end, side) => end !== ends[side]) ? former : undefined;
  return { index, id, caption: before ? nameOf(before) : id, kind: "changed", edits, ends, formerEnds };
}

/** An edge with no caption of its own goes by the names of its vertices, which say more than their ids. */
function nameEdges(items: ReviewItem[], neighbours: Review["neighbours"]): void {
  const names = new Map([...neighbours, ...items.map(({ id, caption }) => [id, caption] as const)]);
  for (const item of items) {
    const ends = item.formerEnds ?? item.ends ?? [];
    if (item.caption === ends.join(" → ")) item.caption = ends.map((id) => names.get(id) ?? id).join(" → ");
  }
}

async function assessOpen(
  db: Connection,
  changes: Change[],
): Promise<Pick<Assessment, "steps" | "conflicts"> & Pick<Review, "obstacle">> {
  let assessment: Assessment | undefined;
  try {
    assessment = await assess(db, changes);
    if (assessment.conflicts.length === 0) await assessment.checkRules(() => true);
    return assessment;
  } catch (error) {
    if (!(error instanceof FailureError)) throw error;
    return { steps: [], conflicts: [], ...assessment, obstacle: error.failure };
  }
}

/** What an approval did, for as long as the history keeps it. */
function readApplied(db: Connection, entry: string): Promise<ChangeRecord[]> {
  return db.query(aql`${forRecordsOf(entry)} LIMIT ${MAX_TRANSACTION_DOCUMENTS} RETURN record`);
}

/** Who made each document what it is now, where history saw that. */
async function readLastEditors(db: Connection, conflicts: Conflict[]): Promise<Map<string, string>> {
  const wanted = conflicts
    .filter(({ reason }) => ["changed", "deleted", "exists"].includes(reason))
    .slice(0, MAX_NAMED);
  if (wanted.length === 0) return new Map();
  const query = aql`
    FOR wanted IN ${wanted.map(({ id, current }) => ({ id, rev: current?._rev ?? null }))}
      LET last = FIRST(
        FOR record IN ${collectionRef(TEAM.changes.name)}
          FILTER record.document == wanted.id
          SORT record.at DESC, record._key DESC
          LIMIT 1
          RETURN { entry: record.entry, rev: record.after._rev })
      FILTER last != null AND last.rev == wanted.rev
      FOR entry IN ${collectionRef(TEAM.history.name)}
        FILTER entry._key == last.entry
        RETURN [wanted.id, entry.user]`;
  return new Map(
    await db.query<[string, string]>(query).catch(undefinedOn(ERROR.forbidden, ERROR.collectionNotFound)),
  );
}

/** An open proposal against the data as it is now, an approved one as it was applied, any other as it was written. */
export async function reviewOf(db: Connection, proposal: Proposal): Promise<Review> {
  const changes = changesOf(proposal);
  const isOpen = proposal.status === "open";
  const { steps, conflicts, obstacle } = await assessOpen(db, isOpen ? changes : []);
  const named = new Set(changes.flatMap((change) => (change.kind === "create" ? [] : change.id)));
  const current = await readDocuments(db, named);
  // What is shown must be what the fingerprint was taken of.
  const effects = !isOpen && proposal.entry ? await readApplied(db, proposal.entry) : steps;
  for (const { before } of effects) if (before) current.set(before._id, before);
  const conflictAt = new Map(conflicts.map((conflict) => [conflict.index, conflict]));
  const editors = await readLastEditors(db, conflicts);
  const rows = changes.map((change, index): ReviewItem[] => {
    const conflict = conflictAt.get(index);
    const item = itemOf(change, index, current, !isOpen || Boolean(conflict));
    if (!conflict) return [item];
    const theirs = conflict.clashes.map(({ path, from }) => ({
      path,
      from,
      to: valueAt(conflict.current, path),
    }));
    return [
      {
        ...item,
        conflict: { reason: conflict.reason, detail: conflict.detail, theirs, by: editors.get(conflict.id) },
      },
    ];
  });
  const deletedAt = new Map(
    changes.flatMap((change, index) => (change.kind === "delete" ? [[change.id, index] as const] : [])),
  );
  for (const { before, after } of effects) {
    if (!before || after || deletedAt.has(before._id)) continue;
    // An earlier change may have moved the edge to the vertex that goes.
    const index =
      [...endsOf(current.get(before._id) ?? null), ...endsOf(before)]
        .map((id) => deletedAt.get(id))
        .find((at) => at !== undefined) ?? 0;
    rows[index]?.push({ ...removalOf(index, before._id, before), follows: true });
  }
  const ends = rows.flat().flatMap(({ ends = [], formerEnds = [] }) => [...ends, ...formerEnds]);
  const neighbours = [...(await readIdentities(db, ends))].map(([id, vertex]): [string, string] => [
    id,
    nameOf(vertex),
  ]);
  nameEdges(rows.flat(), neighbours);
  let start = 0;
  return {
    ...summarySchema.parse(proposal),
    draft: proposal.draft,
    steps: proposal.steps,
    parts: proposal.parts.map(({ label, changes: own }) => ({
      label,
      items: rows.slice(start, (start += own.length)).flat(),
    })),
    neighbours,
    obstacle,
    fingerprint: fingerprintOf(steps),
  };
}

export async function reviewProposal(db: Connection, key: string): Promise<Review> {
  return reviewOf(db, await readProposal(db, key));
}

/** The collections on which the review of a proposal depends. */
export async function collectionsUnderReview(db: Connection, key: string): Promise<string[]> {
  const [proposal, graphs] = await Promise.all([readProposal(db, key), listGraphs(db)]);
  const named = (proposal.status === "open" ? changesOf(proposal) : []).flatMap((change) => {
    const collection = collectionOf(change);
    if (change.kind === "delete") return [collection, ...edgeCollectionsAround(graphs, collection)];
    const ends = endsOf(change.kind === "create" ? change.document : applyEdits({}, change.edits));
    return [collection, ...ends.map((id) => splitId(id).collection)];
  });
  return [TEAM.proposals.name, ...named];
}
