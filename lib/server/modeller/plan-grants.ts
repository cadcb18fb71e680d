import type { LiveState } from "@/lib/domain/model/live-state";
import { findByName } from "@/lib/domain/model/model";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import type { Effect } from "@/lib/domain/model/plan/plan";
import type { Step } from "@/lib/domain/model/plan/step";
import { countOf } from "@/lib/domain/text/format";
import {
  levelsDiffer,
  mayManageGrants,
  readCollectionGrants,
  type CollectionGrants,
} from "@/lib/server/admin/users/collection-grants";
import type { Connection } from "@/lib/server/arango/connection";

/** What happens to the grants on a collection that a step renames, or drops to create it anew. */
export interface GrantPlan {
  effects: Effect[];
  /** To be set on the collection that takes its place. */
  grants?: CollectionGrants;
  /** It can be dropped under another name, which leaves its grants where they are. */
  keepsGrants?: boolean;
}

const MAX_NAMED = 8;
const LEVEL_WORDS = { none: "no access", ro: "read", rw: "write" };

function describeGrants(grants: CollectionGrants): string {
  const named = [...grants].slice(0, MAX_NAMED).map(([user, level]) => `${user} (${LEVEL_WORDS[level]})`);
  return listOf(grants.size > MAX_NAMED ? [...named, countOf(grants.size - MAX_NAMED, "other")] : named);
}

function changingRights(text: string): Effect[] {
  return [{ tone: "warning", text, changesRights: true }];
}

function unseenLoss(name: string): Effect[] {
  return changingRights(
    `Any grants on ${name} are lost, as you may not see or set them. Everyone gets their level on the database instead, even those with no access now. A server administrator can apply this and keep them.`,
  );
}

/** Whoever creates a collection gets a grant on it, which adds nothing to an administrator's rights. */
function concernsOthers(db: Connection, grants: CollectionGrants): boolean {
  return [...grants].some(([user, level]) => user !== db.user || level !== "rw");
}

async function planRename(db: Connection, oldName: string, name: string): Promise<GrantPlan> {
  if (!(await mayManageGrants(db))) return { effects: unseenLoss(oldName) };
  const grants = await readCollectionGrants(db, oldName);
  if (concernsOthers(db, grants))
    return { grants, effects: [{ tone: "info", text: `Keeps the grants of ${describeGrants(grants)}.` }] };
  return { grants: (await levelsDiffer(db, oldName, name)) ? grants : undefined, effects: [] };
}

async function planRemake(db: Connection, live: LiveState, storedName: string): Promise<GrantPlan> {
  const stored = findByName(live.collections, storedName);
  // A cluster renames nothing, and collections that are sharded together depend on each other's names.
  const isTied =
    stored?.isSmart ||
    stored?.follows ||
    stored?.settings.replicationFactor === "satellite" ||
    live.collections.some(({ follows }) => follows === storedName);
  if (!live.capabilities.cluster && !isTied) return { effects: [], keepsGrants: true };
  if (!(await mayManageGrants(db))) return { effects: unseenLoss(storedName) };
  const grants = await readCollectionGrants(db, storedName);
  if (!concernsOthers(db, grants)) return { effects: [] };
  const text = `The grants of ${describeGrants(grants)} are set again once it is created. For that moment the empty collection is as open as its database, and if the apply stops in between they must be set by hand.`;
  return { grants, effects: changingRights(text) };
}

/** `steps` are all of the plan's, as a collection may be renamed before it is made anew. */
export async function planGrants(
  db: Connection,
  live: LiveState,
  step: Step,
  steps: Step[],
): Promise<GrantPlan> {
  if (step.kind === "rename-collection") return planRename(db, step.oldName, step.collection);
  if (!("drop" in step && step.drop && step.remake)) return { effects: [] };
  const [oldName] = steps.flatMap((other) =>
    other.kind === "rename-collection" && other.collection === step.collection ? other.oldName : [],
  );
  return planRemake(db, live, oldName ?? step.collection);
}
