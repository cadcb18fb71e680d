import { expect } from "vitest";
import type { Connection } from "@/lib/server/arango/connection";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { planRevert } from "@/lib/server/history/revert";

/** Reverts a history entry as the activity page does, and expects no conflict. */
export async function revertEntry(db: Connection, entry: string | undefined) {
  const { changes, restoring, reverts } = await planRevert(db, { entry: entry! });
  const outcome = await applyChanges(db, changes!, { reverts, restoring: new Set(restoring) });
  expect(outcome).toMatchObject({ status: "applied" });
  return outcome.status === "applied" ? outcome.entry : undefined;
}
