import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { databaseNameProblem, hasExtendedNames } from "@/lib/domain/catalogue/names";
import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";

const OPTIONS = ["sharding", "replicationFactor", "writeConcern"];

/** The defaults that a cluster's database gives its collections. */
export function databaseOptionsOf(properties: JsonObject = {}): JsonObject {
  return Object.fromEntries(Object.entries(properties).filter(([name]) => OPTIONS.includes(name)));
}

/** Refuses unless the user may restore into the database, or create it. True if it has to be created. */
export async function checkTargetDatabase(db: Connection, mayCreate: boolean): Promise<boolean> {
  const { database } = db;
  const system = db.use(SYSTEM_DATABASE);
  // A closed database and a missing one answer alike, and only an administrator's list tells them apart.
  if (mayCreate && (await readOwnAccess(system, SYSTEM_DATABASE).catch(() => "none")) === "rw") {
    const { result } = await system.request<{ result: string[] }>("GET", "/_api/database");
    if (!result.includes(database)) {
      const problem = databaseNameProblem(database, hasExtendedNames(await readCapabilities(system)));
      if (problem) refuse("invalid", `“${database}” cannot name a database. ${problem}`, { field: "name" });
      return true;
    }
  }
  await db.request("GET", "/_api/database/current");
  if ((await readOwnAccess(db, database)) !== "rw")
    refuse("forbidden", `Restoring needs the right to administer ${database}.`, {
      advice: "Ask an administrator for the right.",
    });
  return false;
}

export async function createTargetDatabase(
  db: Connection,
  properties: JsonObject | undefined,
): Promise<void> {
  const body = { name: db.database, options: databaseOptionsOf(properties) };
  await db.use(SYSTEM_DATABASE).request("POST", "/_api/database", { body });
}
