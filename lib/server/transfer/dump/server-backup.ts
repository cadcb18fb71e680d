import { mkdir } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { refuse } from "@/lib/domain/failure/failure";
import { requireAdministrator } from "@/lib/server/admin/databases/manage-databases";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import type { Source } from "../import/read/source";
import { readJsonFile, SERVER_FILE } from "./dump-files";
import { accountsSchema, readAccounts, type Accounts } from "./user-grants";
import { fileStem, writeDump, writeJsonFile } from "./write-dump";

const FORMAT = 1;

export function writeServerFile(folder: string, accounts: Accounts | undefined): Promise<void> {
  return writeJsonFile(path.join(folder, SERVER_FILE), { format: FORMAT, accounts });
}

export async function readServerFile(file: Source): Promise<Accounts | undefined> {
  const { format } = await readJsonFile(file, z.object({ format: z.int() }), "a backup");
  if (format > FORMAT) refuse("unsupported", "A newer Edgewise wrote this backup. Restore it with that one.");
  return (await readJsonFile(file, z.object({ accounts: accountsSchema.optional() }), "users and grants"))
    .accounts;
}

/** A folder for each database, as `arangodump --all-databases` writes them. Returns the databases' names. */
export async function writeServerBackup(
  db: Connection,
  folder: string,
  includeUsers: boolean,
  signal: AbortSignal,
): Promise<string[]> {
  await requireAdministrator(db);
  const system = db.use(SYSTEM_DATABASE);
  const { result: names } = await system.request<{ result: string[] }>("GET", "/_api/database");
  for (const name of names)
    if ((await readOwnAccess(system, name)) === "none")
      refuse("forbidden", `You have no access to ${name}, so the backup would lack it.`, {
        advice: "Give yourself access, or back the others up one by one.",
      });
  const taken = new Set<string>();
  for (const [at, name] of names.entries()) {
    // Some file systems take "Shop" and "shop" for one name. A database's name never starts with a digit.
    const stem = taken.has(name.toLowerCase()) ? String(at) : fileStem(name, at);
    taken.add(name.toLowerCase());
    await mkdir(path.join(folder, stem));
    await writeDump(db.use(name), path.join(folder, stem), signal);
  }
  await writeServerFile(folder, includeUsers ? await readAccounts(db) : undefined);
  return names;
}
