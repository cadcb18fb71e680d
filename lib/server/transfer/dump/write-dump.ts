import { createHash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { GRAPHS_COLLECTION, STRUCTURE_ENDING } from "@/lib/domain/transfer/dump-structure";
import type { Sink } from "@/lib/domain/transfer/export-request";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { collectionPart } from "../export/export-parts";
import { jsonLines } from "../export/write-json";
import { zipFiles } from "../export/zip-files";
import { databaseOptionsOf } from "./target-database";
import { ANALYZERS_COLLECTION, DESCRIPTION_FILE, folderSources, VIEW_ENDING } from "./dump-files";
import { readIndexes, readProperties } from "./live-state";
import { readViews } from "./search-definitions";

/** A part of a database, by name. */
export interface Selection {
  collections: string[];
  graphs: string[];
  views: string[];
  analyzers: string[];
}

/** As arangorestore expects it: a name that is unfit for a file gives way to an id. */
export function fileStem(name: string, id: unknown): string {
  return /^[\w-]{1,200}$/.test(name) ? name : String(id);
}

/** Flushed, as what a dump holds may be deleted as soon as it is written. */
export function writeJsonFile(file: string, value: unknown): Promise<void> {
  return writeFile(file, stringifyJson(value), { flush: true });
}

function isSelected(only: Selection | undefined, collection: string, { _key, name }: JsonObject): boolean {
  if (only && collection === GRAPHS_COLLECTION) return only.graphs.includes(String(_key));
  return only && collection === ANALYZERS_COLLECTION ? only.analyzers.includes(String(name)) : true;
}

/**
 * Writes all that this user may read of a database, or `only` that part, into an empty folder as arangodump does. On a
 * single server the documents are those of one moment. Returns the collections' names.
 */
export async function writeDump(
  db: Connection,
  folder: string,
  signal: AbortSignal,
  only?: Selection,
): Promise<string[]> {
  const names = only?.collections ?? (await listCollections(db)).map(({ name }) => name);
  const analyzers = await countDocuments(db, ANALYZERS_COLLECTION).catch(
    undefinedOn(ERROR.collectionNotFound),
  );
  const read = [...names, GRAPHS_COLLECTION, ...(analyzers ? [ANALYZERS_COLLECTION] : [])];

  await db.transaction({ read }, async (snapshot) => {
    for (const name of read) {
      // Read after the snapshot began, so that `lastValue` covers every key in it.
      const properties = await readProperties(db, name);
      const parameters = { ...properties, name, cid: properties.id, deleted: false };
      const hash = createHash("md5").update(name).digest("hex");
      const stem = path.join(folder, `${fileStem(name, properties.id)}_${hash}`);
      await writeJsonFile(stem + STRUCTURE_ENDING, { indexes: await readIndexes(db, name), parameters });
      const lines = async function* (): AsyncGenerator<string> {
        for await (const rows of collectionPart(snapshot, name, signal).batches)
          yield jsonLines(rows.filter((row) => isSelected(only, name, row as JsonObject)));
      };
      await pipeline(
        lines,
        createGzip({ level: 3 }),
        createWriteStream(`${stem}.data.json.gz`, { flush: true }),
      );
    }
  });

  for (const view of (await readViews(db)) ?? []) {
    if (only && !only.views.includes(view.name)) continue;
    await writeJsonFile(path.join(folder, fileStem(view.name, view.id) + VIEW_ENDING), view);
  }
  const { result } = await db.request<{ result: JsonObject }>("GET", "/_api/database/current");
  await writeFile(path.join(folder, "ENCRYPTION"), "none", { flush: true });
  await writeJsonFile(path.join(folder, DESCRIPTION_FILE), {
    database: db.database,
    createdAt: new Date().toISOString(),
    useEnvelope: false,
    useVPack: false,
    properties: { name: db.database, ...databaseOptionsOf(result) },
  });
  return names;
}

/** A dump's folder as one zip archive, for a browser. */
export async function zipDump(folder: string, sink: Sink): Promise<void> {
  const files = (await folderSources(folder)).map(({ name }) => ({
    name,
    content: () => createReadStream(path.join(folder, name)),
    compress: false,
  }));
  await sink(zipFiles(files));
}

export function writeZipped(sink: Sink, write: (folder: string) => Promise<unknown>): Promise<void> {
  return withTemporaryFolder(async (folder) => {
    await write(folder);
    await zipDump(folder, sink);
  });
}
