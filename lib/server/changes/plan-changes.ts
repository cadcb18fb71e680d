import type { Change, Conflict } from "@/lib/domain/changes/change";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import {
  contentOf,
  endsOf,
  IDENTITY_ATTRIBUTES,
  omit,
  splitId,
  type StoredDocument,
} from "@/lib/domain/changes/document";
import { applyEdits, clashingEdits, sameValue } from "@/lib/domain/changes/edits";
import { MAX_TRANSACTION_DOCUMENTS, TOO_MUCH_FOR_TRANSACTION } from "@/lib/domain/changes/limits";
import { groupBy } from "@/lib/domain/collections/group-by";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { ReplyTooLargeError } from "@/lib/server/arango/reply-size";
import { countEdgesAt } from "./count-edges-at";
import { readDocuments, readEdgesAt } from "./read-documents";
import { collectionOf, type WriteScope } from "./write-scope";

/** The net effect of a list of changes on one document. */
export interface Step {
  /** The place of the last change that led here. */
  index: number;
  collection: string;
  /** Absent while the server has yet to generate the key. */
  id: string | undefined;
  before: StoredDocument | null;
  after: JsonObject | null;
  adopted?: number;
  wasInvalid?: boolean;
}

export interface Plan {
  steps: Step[];
  conflicts: Conflict[];
  merged: string[];
}

/** Work that `applyInBatches` can still do. */
export class TooLargeError extends FailureError {
  constructor() {
    super({
      kind: "limit",
      message: TOO_MUCH_FOR_TRANSACTION,
      advice: "Do it in smaller parts.",
    });
  }
}

/** For `.catch()`: documents that are too large to be read at once are too much for a transaction. */
function asTooLarge(error: unknown): never {
  throw error instanceof ReplyTooLargeError ? new TooLargeError() : error;
}

function idOf(change: Change): string | undefined {
  if (change.kind !== "create") return change.id;
  const key = change.document._key;
  return typeof key === "string" ? `${change.collection}/${key}` : undefined;
}

/** Moves `step` on by one change, or says what is in the way. */
function advance(step: Step, change: Change): Pick<Conflict, "reason" | "clashes"> | undefined {
  if (change.kind !== "edit") step.adopted = change.adopted;
  if (change.kind !== "delete") step.wasInvalid = change.wasInvalid;
  if (change.kind === "create") {
    if (step.after) return { reason: "exists", clashes: [] };
    step.after = omit(change.document, ["_id", "_rev"]);
  } else if (change.kind === "delete") {
    if (step.before && step.before._rev !== change.rev) return { reason: "changed", clashes: [] };
    step.after = null;
  } else {
    if (!step.after) return { reason: "deleted", clashes: [] };
    const fixed = change.edits.find(({ path }) => IDENTITY_ATTRIBUTES.includes(path[0] ?? ""))?.path[0];
    if (fixed) refuse("invalid", `A document's ${fixed} cannot be changed.`, { field: fixed });
    const clashes = step.before?._rev === change.rev ? [] : clashingEdits(step.after, change.edits);
    if (clashes.length > 0) return { reason: "changed", clashes };
    step.after = applyEdits(step.after, change.edits);
  }
  return undefined;
}

function changesAnything({ before, after }: Step): boolean {
  return before && after ? !sameValue(contentOf(before), contentOf(after)) : before !== after;
}

/** Reading stops at what a transaction holds. This counts, by vertex, the edges that are in none of the `steps`. */
async function countUnreadEdges(
  db: Connection,
  around: Map<string, string[]>,
  vertices: string[],
  steps: Iterable<Step>,
): Promise<Map<string, number>> {
  const unread = new Map<string, number>();
  for (const [collection, ids] of groupBy(vertices, (id) => splitId(id).collection)) {
    for (const [id, count] of await countEdgesAt(db, around.get(collection) ?? [], ids))
      unread.set(id, count);
  }
  for (const { collection, before } of steps) {
    for (const id of new Set(endsOf(before))) {
      const count = unread.get(id);
      if (count && around.get(splitId(id).collection)?.includes(collection)) unread.set(id, count - 1);
    }
  }
  return unread;
}

/** Adds the deletion of every edge that would still touch a deleted vertex, and counts them by vertex. */
async function cascade(
  db: Connection,
  scope: WriteScope,
  steps: Map<unknown, Step>,
): Promise<Map<string, number>> {
  const gone = new Map<string, Step>();
  const adopting: string[] = [];
  for (const step of steps.values()) {
    if (!step.before || step.after) continue;
    if (step.adopted) adopting.push(step.before._id);
    else gone.set(step.before._id, step);
  }
  const around = new Map(
    [...scope.rules.keys()].map((name) => [name, edgeCollectionsAround(scope.graphs, name)]),
  );
  const vertices = [...gone].filter(([, step]) => around.get(step.collection)?.length).map(([id]) => id);
  const edges = await readEdgesAt(db, scope.cascade, vertices, MAX_TRANSACTION_DOCUMENTS + 1);
  for (const edge of edges) {
    const { collection } = splitId(edge._id);
    if (!steps.has(edge._id))
      steps.set(edge._id, { index: 0, collection, id: edge._id, before: edge, after: edge });
  }
  const counts = await countEdgesAt(db, scope.cascade, adopting);
  if (edges.length > MAX_TRANSACTION_DOCUMENTS) {
    for (const [id, count] of await countUnreadEdges(db, around, vertices, steps.values()))
      counts.set(id, count);
  }
  for (const step of steps.values()) {
    for (const id of new Set(endsOf(step.after))) {
      const vertex = gone.get(id);
      if (!step.before || !vertex || !around.get(vertex.collection)?.includes(step.collection)) continue;
      Object.assign(step, { after: null, index: vertex.index });
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }
  }
  return counts;
}

/** Works out what `changes`, taken in order, would do to the data as it is now. It writes nothing. */
export async function planChanges(db: Connection, scope: WriteScope, changes: Change[]): Promise<Plan> {
  if (changes.length > MAX_TRANSACTION_DOCUMENTS) throw new TooLargeError();
  const stored = await readDocuments(
    db,
    changes.flatMap((change) => idOf(change) ?? []),
  ).catch(asTooLarge);
  const steps = new Map<unknown, Step>();
  const conflicts: Conflict[] = [];
  const merged = new Set<string>();
  for (const [index, change] of changes.entries()) {
    const id = idOf(change);
    const before = stored.get(id ?? "") ?? null;
    const step = steps.get(id) ?? { index, collection: collectionOf(change), id, before, after: before };
    steps.set(id ?? index, Object.assign(step, { index }));
    const obstacle = advance(step, change);
    if (obstacle) conflicts.push({ ...obstacle, index, id: id ?? "", current: before });
    else if (change.kind === "edit" && before && before._rev !== change.rev) merged.add(change.id);
  }
  const edgesLost = await cascade(db, scope, steps).catch(asTooLarge);
  for (const [index, change] of changes.entries()) {
    if (change.kind !== "delete" || (edgesLost.get(change.id) ?? 0) <= (change.edgesSeen ?? Infinity))
      continue;
    conflicts.push({
      index,
      id: change.id,
      reason: "connected",
      current: stored.get(change.id) ?? null,
      clashes: [],
    });
  }
  if (conflicts.length === 0 && steps.size > MAX_TRANSACTION_DOCUMENTS) throw new TooLargeError();
  return { steps: [...steps.values()].filter(changesAnything), conflicts, merged: [...merged] };
}
