import type { Step } from "@/lib/domain/model/plan/step";
import { setCollectionGrants } from "@/lib/server/admin/users/collection-grants";
import type { Connection } from "@/lib/server/arango/connection";
import { createPlaceholder, dropKeepingGrants, removePlaceholder } from "./placeholder";
import type { GrantPlan } from "./plan-grants";

function creates(step: Step): boolean {
  return step.kind === "create-collection" || ("creates" in step && step.creates);
}

/** Runs one step through `run`, with what it takes to keep the grants that `plans` name for it or for earlier steps. */
export async function runCarryingGrants(
  db: Connection,
  step: Step,
  plans: Map<Step, GrantPlan>,
  run: (step: Step) => Promise<unknown>,
): Promise<void> {
  const { grants, keepsGrants } = plans.get(step) ?? {};
  if (step.kind === "rename-collection" && grants) {
    // The new name gets the grants before the documents do, so they are never open.
    await createPlaceholder(db, step.collection);
    await setCollectionGrants(db, step.collection, grants);
    await dropKeepingGrants(db, step.collection);
    await run(step);
    // Otherwise the old name's grants would pass, unseen, to the next collection that takes it.
    await createPlaceholder(db, step.oldName);
    return removePlaceholder(db, step.oldName);
  }
  if ("drop" in step && keepsGrants) {
    if (step.kind !== "drop-collection") await run({ ...step, drop: false });
    return dropKeepingGrants(db, step.collection);
  }
  await run(step);
  for (const [earlier, plan] of creates(step) ? plans : []) {
    if ("drop" in earlier && earlier.collection === step.collection && plan.grants)
      await setCollectionGrants(db, earlier.collection, plan.grants);
  }
}
