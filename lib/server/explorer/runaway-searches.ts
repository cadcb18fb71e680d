import { setTimeout as pause } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { processWide } from "@/lib/server/process/process-wide";

// Before 3.12.8, a graph search that has been killed runs on until it has a result, which may take hours.

/** Any other search is let through beside one runaway, so that one mistake does not lock its user out. */
const MAX_RUNAWAYS = 2;
/** A server that heeds the kill needs a moment too. */
const WAITS_MS = [0, 300, 1200];

/** By user and database: the searches that were given up, and may still be running. */
const abandoned = processWide("abandoned-searches", () => new LRUCache<string, string[]>({ max: 1000 }));

async function countRunaways(db: Connection): Promise<number> {
  const running = await db
    .request<{ user: string; state: string }[]>("GET", "/_api/query/current")
    .catch((error: unknown) => {
      if (isDatabaseError(error)) return [];
      throw error;
    });
  return running.filter(({ user, state }) => user === db.user && state === "killed").length;
}

/** Runs a search, unless it would pile up on those that the server has failed to stop. Equal searches have one `name`. */
export async function unlessPilingUp<T>(
  db: Connection,
  name: string,
  signal: AbortSignal,
  search: () => Promise<T>,
): Promise<T> {
  const owner = JSON.stringify([db.user, db.database]);
  for (const wait of WAITS_MS) {
    const names = abandoned.get(owner);
    if (!names) break;
    await pause(wait);
    const count = await countRunaways(db);
    if (count === 0) abandoned.delete(owner);
    if (count < (names.includes(name) ? 1 : MAX_RUNAWAYS)) break;
    if (wait !== WAITS_MS.at(-1)) continue;
    refuse("limit", "The database is still working on a search of yours that was cancelled or cut short.", {
      advice: "Before version 3.12.8, ArangoDB cannot stop one. Try again when it has ended.",
    });
  }
  const note = (): void =>
    void abandoned.set(owner, [name, ...(abandoned.get(owner) ?? [])].slice(0, MAX_RUNAWAYS));
  signal.addEventListener("abort", note);
  try {
    return await search();
  } finally {
    signal.removeEventListener("abort", note);
  }
}
