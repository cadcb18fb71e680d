import { readdir } from "node:fs/promises";
import path from "node:path";
import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject, parseJson, type JsonObject } from "@/lib/domain/json/exact-json";
import {
  GRAPHS_COLLECTION,
  STRUCTURE_ENDING,
  structureSchema,
  type Structure,
} from "@/lib/domain/transfer/dump-structure";
import type { FileRow } from "@/lib/domain/transfer/row";
import type { Note } from "../import/read/row";
import { fileSource, type Source } from "../import/read/source";
import { inFile, readWholeText, withReading } from "../import/read/with-reading";
import { withZip } from "../import/read/zip";

export interface DumpedCollection extends Structure {
  name: string;
  data: Source[];
}

export interface Dump {
  collections: DumpedCollection[];
  /** The documents of `_graphs`. */
  graphs: JsonObject[];
}

const DATA_ENDING = /^(?:\.\d+)?\.data\.json(?:\.gz)?$/;
const DOCUMENT_MARKER = 2300;

export async function folderSources(folder: string): Promise<Source[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory());
  return Promise.all(files.map(({ name }) => fileSource(path.join(folder, name))));
}

/** Hands `work` a dump's files, which may come as one zip archive. */
export function withDumpFiles<T>(files: Source[], work: (files: Source[]) => Promise<T>): Promise<T> {
  const archive = files.length === 1 && !files[0]!.name.endsWith(STRUCTURE_ENDING) && files[0]!.file;
  if (!archive) return work(files);
  return withZip(archive.path, (entries) =>
    // macOS adds a hidden twin of each file.
    work(
      entries
        .map((entry) => ({ ...entry, name: path.posix.basename(entry.name) }))
        .filter(({ name }) => !name.startsWith(".")),
    ),
  );
}

/** Before 3.12, each document is wrapped as `{type, data}`. A document itself always has a key. */
function unwrapped(row: FileRow): FileRow {
  const { _key, type, data } = row.document ?? {};
  if (!row.document || _key !== undefined) return row;
  if (type === DOCUMENT_MARKER && isJsonObject(data)) return { ...row, document: data, isJson: false };
  return { line: row.line, text: row.text, fault: "This is not a document of a dump." };
}

/** Opens one data file for as long as `work` runs. */
export function withDumpedRows<T>(
  source: Source,
  signal: AbortSignal | undefined,
  work: (rows: AsyncIterable<FileRow[]>) => Promise<T>,
): Promise<T> {
  return withReading(source, { format: "jsonl", encoding: "utf-8" }, { signal }, ({ rows }) =>
    work(
      (async function* () {
        for await (const batch of rows) yield batch.map(unwrapped);
      })(),
    ),
  ).catch(inFile(source));
}

/** Reads a collection's data to its end, and refuses it unless every row is a document. */
export async function eachDumpedDocument(
  { data }: DumpedCollection,
  signal: AbortSignal | undefined,
  look: (document: JsonObject) => void,
): Promise<void> {
  for (const source of data) {
    await withDumpedRows(source, signal, async (batches) => {
      for await (const rows of batches) {
        for (const { document, line, fault } of rows)
          look(document ?? refuse("invalid", `Line ${line} is damaged. ${fault}`));
      }
    });
  }
}

async function readCollection(source: Source, files: Source[]): Promise<DumpedCollection> {
  const content = await readWholeText(source);
  let structure: Structure;
  try {
    structure = structureSchema.parse(parseJson(content));
  } catch {
    refuse("invalid", `${source.name} is damaged: it does not describe a collection.`);
  }
  const stem = source.name.slice(0, -STRUCTURE_ENDING.length);
  const { name } = structure.parameters;
  // In a cluster's dump, only the data files carry the hash of the name.
  const isOwn = (rest: string): boolean => DATA_ENDING.test(rest.replace(/^_[\da-f]{32}(?=\.)/, ""));
  const data = files.filter((file) => file.name.startsWith(stem) && isOwn(file.name.slice(stem.length)));
  return {
    ...structure,
    name,
    data: data.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true })),
  };
}

export async function readDump(files: Source[], note: Note): Promise<Dump> {
  const encryption = files.find(({ name }) => name === "ENCRYPTION");
  if (encryption && (await readWholeText(encryption)).trim() !== "none") {
    refuse("unsupported", "This dump is encrypted.", {
      advice: "Restore it with arangorestore, or dump without a key.",
    });
  }
  if (files.some(({ name }) => /\.data\.vpack(\.gz)?$/.test(name))) {
    refuse("unsupported", "This dump holds VelocyPack, not JSON.", {
      advice: "Dump again without --dump-vpack.",
    });
  }
  const described = files.filter(({ name }) => name.endsWith(STRUCTURE_ENDING));
  if (described.length === 0)
    refuse("invalid", `This is not an arangodump folder: no file in it ends in ${STRUCTURE_ENDING}.`);
  const all: DumpedCollection[] = [];
  for (const source of described) all.push(await readCollection(source, files));
  const twice = all.find(({ name }, index) => all.findIndex((other) => other.name === name) < index);
  if (twice)
    refuse("invalid", `This dump holds ${twice.name} twice.`, {
      advice: "Import one database's folder at a time.",
    });

  const graphs: JsonObject[] = [];
  const definitions = all.find(({ name }) => name === GRAPHS_COLLECTION);
  if (definitions) await eachDumpedDocument(definitions, undefined, (graph) => graphs.push(graph));
  else
    note(
      "The dump holds no graph definitions; arangodump writes them with --include-system-collections true.",
    );
  const system = all.filter(({ name }) => name.startsWith("_") && name !== GRAPHS_COLLECTION);
  if (system.length > 0)
    note(`System collections were left out: ${system.map(({ name }) => name).join(", ")}.`);
  if (files.some(({ name }) => name.endsWith(".view.json"))) note("Views were left out.");
  const collections = all.filter(({ name }) => !name.startsWith("_"));
  for (const { name, data } of collections)
    if (data.length === 0) note(`The dump has no data file for ${name}.`);
  // Oldest first, as they were: a collection's colour follows its age, and a prototype precedes its followers.
  const age = ({ parameters }: DumpedCollection): number => Number(parameters.id ?? parameters.cid ?? 0);
  return { collections: collections.sort((a, b) => age(a) - age(b)), graphs };
}
