import { setTimeout as pause } from "node:timers/promises";
import type { Applied, Change, Outcome } from "@/lib/domain/changes/change";
import { ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import type { Connection } from "@/lib/server/arango/connection";
import { checkSteps, findMissingEnds } from "./check-steps";
import { checkConstraintsOf, lockedForConstraints, watchMinimums } from "./keep-constraints";
import { parkEdges } from "./park-edges";
import { planChanges } from "./plan-changes";
import { HISTORY_COLLECTIONS, recordChanges, type EntryDetails } from "./record-history";
import { readWriteScope, refuseMissingRight, type WriteScope } from "./write-scope";
import { writeSteps } from "./write-steps";

export interface WriteOptions extends EntryDetails {
  /** For a revert, which may bring back edges that were dangling: the ends that were missing then. */
  restoring?: ReadonlySet<string>;
  /** For a migration, which passes through states that break them. A unique index still refuses. */
  skipConstraints?: boolean;
  /** Further writes that must land in the same transaction. Throwing from `work` undoes everything. */
  alongside?: { collections: string[]; work: (db: Connection, applied: Applied) => Promise<void> };
}

const MAX_ATTEMPTS = 40;
const MAX_PAUSE_MS = 400;

async function attempt(
  db: Connection,
  scope: WriteScope,
  changes: Change[],
  options: WriteOptions,
): Promise<Outcome> {
  const plan = await planChanges(db, scope, changes);
  const conflicts =
    plan.conflicts.length > 0 ? plan.conflicts : await checkSteps(db, scope, plan.steps, options.restoring);
  if (conflicts.length > 0) return { status: "conflict", conflicts };
  const isRevert = Boolean(options.restoring);
  const breaches = options.skipConstraints ? [] : await checkConstraintsOf(db, scope, plan.steps, isRevert);
  if (breaches.length > 0) return { status: "conflict", conflicts: breaches };

  const missingEnds = await findMissingEnds(db, plan.steps);
  const written = (await writeSteps(db, scope, await parkEdges(db, scope, plan.steps), isRevert)).map(
    // History has the version from before an edge was parked.
    (one, at) => ({ ...one, before: plan.steps[at]!.before }),
  );
  const entry =
    scope.keepsHistory && written.length > 0
      ? await recordChanges(db, written, missingEnds, options)
      : options.entry;
  const applied: Applied = {
    status: "applied",
    written,
    merged: plan.merged,
    missingEnds: [...missingEnds],
    entry,
  };
  await options.alongside?.work(db, applied);
  return applied;
}

/** The one write path: all of `changes` and their history in one transaction, or nothing. */
export async function applyChanges(
  db: Connection,
  changes: Change[],
  options: WriteOptions = {},
): Promise<Outcome> {
  const scope = await readWriteScope(db, changes);
  const history = scope.keepsHistory ? HISTORY_COLLECTIONS : [];
  const all = [
    ...new Set([
      ...scope.rules.keys(),
      ...scope.cascade,
      ...history,
      ...(options.alongside?.collections ?? []),
    ]),
  ];
  // The cascade is locked outright, so that nobody attaches an edge to a vertex while it is being deleted.
  const exclusive = [
    ...new Set([...scope.cascade, ...(options.skipConstraints ? [] : lockedForConstraints(scope, changes))]),
  ];
  const collections = { exclusive, write: all.filter((name) => !exclusive.includes(name)) };
  const findShortfalls = options.skipConstraints ? undefined : watchMinimums(db, scope, changes);
  for (let attempts = 1; ; attempts++) {
    try {
      const outcome = await db.transaction(collections, (inside) => attempt(inside, scope, changes, options));
      if (outcome.status === "conflict") return outcome;
      const shortfalls = await findShortfalls?.(outcome.written);
      return shortfalls?.length ? { ...outcome, shortfalls } : outcome;
    } catch (error) {
      if (!isDatabaseError(error)) throw error;
      if ([403, 404].includes(error.status)) await refuseMissingRight(db, all, scope);
      // Another transaction wrote one of these documents first. The next plan merges with it, or shows the conflict.
      if (error.errorNum !== ERROR.conflict || attempts === MAX_ATTEMPTS) throw error;
      await pause(Math.random() * Math.min(MAX_PAUSE_MS, 10 * 2 ** attempts));
    }
  }
}
