import { createHash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { readdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { omit } from "@/lib/domain/changes/document";
import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { GRAPHS_COLLECTION, type Structure } from "@/lib/domain/transfer/dump-structure";
import type { Sink } from "@/lib/domain/transfer/export-request";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { collectionPart } from "../export/export-parts";
import { writeJsonLines } from "../export/write-json";
import { zipFiles } from "../export/zip-files";

/** As arangorestore expects it: a name that is unfit for a file gives way to the collection's id. */
function fileStem({ name, id }: Structure["parameters"]): string {
  return `${/^[\w-]{1,200}$/.test(name) ? name : String(id)}_${createHash("md5").update(name).digest("hex")}`;
}

async function readStructure(db: Connection, collection: string): Promise<Structure> {
  const properties = await db.request<JsonObject>("GET", apiPath`/_api/collection/${collection}/properties`);
  const { indexes } = await db.request<{ indexes: JsonObject[] }>("GET", "/_api/index", {
    search: { collection },
  });
  return {
    indexes: indexes
      .filter(({ type }) => type !== "primary" && type !== "edge")
      .map((index) => ({
        ...omit(index, ["selectivityEstimate", "figures"]),
        id: String(index.id).split("/").at(-1)!,
      })),
    parameters: {
      ...omit(properties, ["error", "code"]),
      name: collection,
      cid: properties.id!,
      deleted: false,
    },
  };
}

/**
 * Writes all that this user may read of a database into an empty folder, as arangodump does. On a single server
 * the documents are those of one moment. Returns the collections' names.
 */
export async function writeDump(db: Connection, folder: string, signal: AbortSignal): Promise<string[]> {
  const names = (await listCollections(db)).map(({ name }) => name);
  const read = [...names, GRAPHS_COLLECTION];
  const structures: Structure[] = [];
  for (const name of read) structures.push(await readStructure(db, name));
  await db.transaction({ read }, async (snapshot) => {
    for (const structure of structures) {
      const stem = path.join(folder, fileStem(structure.parameters));
      const lines = writeJsonLines([collectionPart(snapshot, structure.parameters.name, signal)]);
      await pipeline(lines, createGzip({ level: 3 }), createWriteStream(`${stem}.data.json.gz`));
      await writeFile(`${stem}.structure.json`, stringifyJson(structure));
    }
  });
  const description = {
    database: db.database,
    createdAt: new Date().toISOString(),
    useEnvelope: false,
    useVPack: false,
    properties: { name: db.database },
  };
  await writeFile(path.join(folder, "ENCRYPTION"), "none");
  await writeFile(path.join(folder, "dump.json"), stringifyJson(description));
  return names;
}

/** The same folder as one zip archive, for a browser. */
export function writeZippedDump(db: Connection, sink: Sink, signal: AbortSignal): Promise<void> {
  return withTemporaryFolder(async (folder) => {
    await writeDump(db, folder, signal);
    const files = (await readdir(folder)).map((name) => ({
      name,
      content: () => createReadStream(path.join(folder, name)),
      compress: false,
    }));
    await sink(zipFiles(files));
  });
}
