import { setTimeout } from "node:timers/promises";
import { DIRECT_SCOPE } from "@/engine/storage/scope";
import { ClaimConflict } from "@/engine/storage/write-checks";
import { type Declared, lockCollections } from "./collection-locks";
import type { Session } from "./session";
import { Workspace } from "./workspace";

/** As long as ArangoDB waits for a key that a transaction holds. */
const KEY_WAIT_MS = 1000;

/** Runs synchronous work straight on the tables, as one transaction: the fast path for everything but queries. */
export async function runDirectly<Result>(
  session: Session,
  declared: Declared,
  work: (data: Workspace) => Result,
  waitForSync = false,
): Promise<Result> {
  const attempt = (): Result => work(new Workspace(session, DIRECT_SCOPE, declared));
  const written = [...declared].filter(([, mode]) => mode !== "read");
  if (written.length === 0) return attempt();
  const durable = waitForSync || written.some(([{ record }]) => record.waitForSync);
  const release = await lockCollections(session.database, declared);
  try {
    let patience: Promise<"spent"> | undefined;
    for (;;) {
      try {
        return session.database.file.transact(attempt, durable);
      } catch (error) {
        if (!(error instanceof ClaimConflict)) throw error;
        patience ??= setTimeout(KEY_WAIT_MS, "spent" as const, { ref: false });
        if ((await Promise.race([patience, error.released])) === "spent") throw error;
      }
    }
  } finally {
    release();
  }
}
