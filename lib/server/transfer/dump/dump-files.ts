import { readdir } from "node:fs/promises";
import path from "node:path";
import type { z } from "zod";
import { refuse } from "@/lib/domain/failure/failure";
import { parseJson } from "@/lib/domain/json/exact-json";
import { STRUCTURE_ENDING } from "@/lib/domain/transfer/dump-structure";
import { fileSource, type Source } from "../import/read/source";
import { readWholeText } from "../import/read/with-reading";
import { withZip } from "../import/read/zip";

export const DESCRIPTION_FILE = "dump.json";
export const VIEW_ENDING = ".view.json";
export const ANALYZERS_COLLECTION = "_analyzers";
/** Beside the databases' folders, in a backup of all databases that Edgewise wrote. */
export const SERVER_FILE = "server.json";

async function filesIn(root: string, folder: string): Promise<Source[]> {
  const entries = await readdir(path.join(root, folder), { withFileTypes: true });
  const names = entries
    .filter((entry) => !entry.isDirectory())
    .map(({ name }) => path.posix.join(folder, name));
  return Promise.all(names.map((name) => fileSource(path.join(root, name), name)));
}

/** A dump's files, named by their paths in it. A dump of all databases has them one folder down. */
export async function folderSources(root: string): Promise<Source[]> {
  const files = await filesIn(root, "");
  if (files.some(({ name }) => name.endsWith(STRUCTURE_ENDING))) return files;
  for (const entry of await readdir(root, { withFileTypes: true }))
    if (entry.isDirectory() && !entry.name.startsWith(".")) files.push(...(await filesIn(root, entry.name)));
  return files;
}

/** Hands `work` a dump's files, which may come as one zip archive. */
export function withDumpFiles<T>(files: Source[], work: (files: Source[]) => Promise<T>): Promise<T> {
  const archive = files.length === 1 && !files[0]!.name.endsWith(".json") && files[0]!.file;
  if (!archive) return work(files);
  // macOS adds a hidden twin of each file.
  const isShown = ({ name }: Source): boolean => !path.posix.basename(name).startsWith(".");
  return withZip(archive.path, (entries) => work(entries.filter(isShown)));
}

/** The files of each folder that holds a database, by their own names. The top folder is ".". */
export function databaseFolders(files: Source[]): Map<string, Source[]> {
  const folders = new Map<string, Source[]>();
  for (const file of files) {
    const { dir, base } = path.posix.parse(file.name);
    if (!folders.has(dir || ".")) folders.set(dir || ".", []);
    folders.get(dir || ".")!.push({ ...file, name: base });
  }
  const isDescribed = ({ name }: Source): boolean =>
    name.endsWith(STRUCTURE_ENDING) || name === DESCRIPTION_FILE;
  return new Map([...folders].filter(([, inside]) => inside.some(isDescribed)));
}

export async function readJsonFile<T>(source: Source, schema: z.ZodType<T>, describes: string): Promise<T> {
  const content = await readWholeText(source);
  try {
    return schema.parse(parseJson(content));
  } catch {
    refuse("invalid", `${source.name} is damaged: it does not describe ${describes}.`);
  }
}
