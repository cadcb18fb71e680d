import { randomBytes } from "node:crypto";
import { access, constants, mkdir, open, readdir, readFile, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import type { Source } from "../import/read/source";
import { readJsonFile } from "./dump-files";
import { fileStem, writeJsonFile } from "./write-dump";

const SAFETY_COPY_FILE = "safety-copy.json";
const FORMAT = 1;
const PARTIAL = ".partial";

const labelSchema = z.object({
  format: z.literal(FORMAT),
  id: z.string(),
  database: z.string(),
  user: z.string(),
  at: z.string(),
  /** Such as "3 collections and 1 graph". */
  holds: z.string(),
  /** Taken while an earlier attempt had left the database half restored. */
  isMidway: z.boolean(),
});

/** An ordinary dump of what a restore replaced, in a folder that outlasts the process. */
export type SafetyCopy = z.output<typeof labelSchema> & { folder: string };

export function safetyFolderIn(dataDir: string): string {
  return path.resolve(dataDir, "safety-copies");
}

/** Undefined for any other dump. */
export async function readSafetyCopyId(files: Source[]): Promise<string | undefined> {
  const label = files.find(({ name }) => name === SAFETY_COPY_FILE);
  return label && (await readJsonFile(label, labelSchema.pick({ id: true }), "a safety copy")).id;
}

function refuseUnwritable(root: string, error: unknown): never {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!syscall) throw error;
  const cause = code === "ENOSPC" ? "the disk is full" : code;
  refuse("unavailable", `What the restore replaces cannot be saved in ${root} (${cause}).`, {
    advice: "Make room there, or set EDGEWISE_DATA_DIR to a folder that you may write to.",
    field: "safetyFolder",
  });
}

/** Creates nothing, as a dry run calls it too. */
export async function requireSafetyFolder(root: string): Promise<void> {
  for (let folder = path.resolve(root); ; folder = path.dirname(folder)) {
    try {
      // The dot makes a plain file fail.
      return await access(`${folder}${path.sep}.`, constants.W_OK);
    } catch (error) {
      const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
      if (!isMissing || folder === path.dirname(folder)) refuseUnwritable(root, error);
    }
  }
}

async function flushFolder(folder: string): Promise<void> {
  // Windows cannot open a folder.
  if (process.platform === "win32") return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

/** Each copy gets a new folder, which gets its name only once it is whole. Returns its path. */
export async function saveSafetyCopy(
  { database, user }: Connection,
  root: string,
  described: Pick<SafetyCopy, "holds" | "isMidway">,
  write: (folder: string) => Promise<unknown>,
): Promise<string> {
  const at = new Date().toISOString();
  const time = at.slice(0, 19).replaceAll(":", "");
  const id = `${fileStem(database, "database")}-${time}-${randomBytes(3).toString("hex")}`;
  const folder = path.resolve(root, id);
  const partial = folder + PARTIAL;
  try {
    await mkdir(partial, { recursive: true, mode: 0o700 });
    await write(partial);
    await writeJsonFile(path.join(partial, SAFETY_COPY_FILE), {
      format: FORMAT,
      id,
      database,
      user,
      at,
      ...described,
    });
    await flushFolder(partial);
    await rename(partial, folder);
    await flushFolder(root);
    return folder;
  } catch (error) {
    await rm(partial, { recursive: true, force: true }).catch(() => undefined);
    refuseUnwritable(root, error);
  }
}

async function readSafetyCopy(root: string, id: string): Promise<SafetyCopy | undefined> {
  const folder = path.join(root, id);
  try {
    const label = labelSchema.parse(JSON.parse(await readFile(path.join(folder, SAFETY_COPY_FILE), "utf8")));
    return label.id === id ? { ...label, folder } : undefined;
  } catch {
    // Whatever else lies in the folder is not ours to list.
    return undefined;
  }
}

/**
 * Newest first. Files are outside the database's rights, and a copy may hold collections that are closed to the
 * database's other administrators, so only its maker and the server's administrators see it.
 */
export async function listSafetyCopies(db: Connection, root: string): Promise<SafetyCopy[]> {
  if ((await readOwnAccess(db, db.database)) !== "rw")
    refuse("forbidden", `Safety copies are for the administrators of ${db.database}.`);
  if (!(await stat(root).catch(() => undefined))?.isDirectory()) return [];
  const seesAll = (await readOwnAccess(db, SYSTEM_DATABASE)) === "rw";
  const copies: SafetyCopy[] = [];
  for (const id of await readdir(root)) {
    const copy = await readSafetyCopy(root, id);
    if (copy?.database === db.database && (seesAll || copy.user === db.user)) copies.push(copy);
  }
  return copies.sort((a, b) => b.at.localeCompare(a.at));
}

export async function findSafetyCopy(db: Connection, root: string, id: string): Promise<SafetyCopy> {
  const copy = (await listSafetyCopies(db, root)).find((each) => each.id === id);
  return copy ?? refuse("not-found", "This safety copy is no longer there.");
}

export async function deleteSafetyCopy(db: Connection, root: string, id: string): Promise<void> {
  await rm((await findSafetyCopy(db, root, id)).folder, { recursive: true });
}
