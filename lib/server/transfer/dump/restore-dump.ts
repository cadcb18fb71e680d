import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import { refuse } from "@/lib/domain/failure/failure";
import type { Target } from "@/lib/domain/transfer/mapping";
import { newTally, sumOf, type ImportReport, type Tally } from "@/lib/domain/transfer/report";
import type { Connection } from "@/lib/server/arango/connection";
import { COLLECTION_TYPE_CODE, countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { requireHistoryRight } from "@/lib/server/changes/record-history";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { finishImport } from "../import/finish-import";
import type { ImportOptions } from "../import/import-files";
import { ImportRun } from "../import/import-run";
import type { Note } from "../import/read/row";
import type { Source } from "../import/read/source";
import { eachDumpedDocument, readDump, withDumpedRows, withDumpFiles, type Dump } from "./read-dump";
import { createCollection, isSharded, liftRules, restoreGraph, restoreRules } from "./restore-structure";

export interface RestoreOptions extends ImportOptions {
  /** Allows emptying the collections, and replacing the graphs, that the dump holds too. */
  overwrite: boolean;
}

/** Returns the dump's collections that exist already. */
async function refuseClashes(
  db: Connection,
  { collections, graphs }: Dump,
  overwrite: boolean,
): Promise<string[]> {
  const types = new Map((await listCollections(db)).map(({ name, type }) => [name, type]));
  const existing = collections.filter(({ name }) => types.has(name));
  const lost = (await listGraphs(db))
    .filter(({ name }) => graphs.some(({ _key }) => _key === name))
    .map(({ name }) => `the graph ${name}`);
  for (const { name, parameters } of existing) {
    if (COLLECTION_TYPE_CODE[types.get(name)!] !== parameters.type) {
      refuse("conflict", `${name} is an edge collection in only one of the dump and ${db.database}.`, {
        advice: "Drop it first.",
      });
    }
    if ((await countDocuments(db, name)) > 0) lost.push(`the documents of ${name}`);
  }
  if (lost.length > 0 && !overwrite) {
    refuse("conflict", `The dump would replace ${lost.join(", ")}.`, {
      advice: "Import it into another database, or allow that.",
      field: "emptyFirst",
    });
  }
  return existing.map(({ name }) => name);
}

/** Graphs that shard their own collections come before the other collections, and other graphs after. */
async function createStructure(db: Connection, { collections, graphs }: Dump, note: Note): Promise<void> {
  for (const graph of graphs.filter(isSharded)) await restoreGraph(db, graph);
  const present = new Set((await listCollections(db)).map(({ name }) => name));
  for (const collection of collections) {
    if (present.has(collection.name)) await liftRules(db, collection.name);
    else await createCollection(db, collection, note);
  }
  for (const graph of graphs.filter((each) => !isSharded(each))) await restoreGraph(db, graph);
}

async function restore(db: Connection, files: Source[], options: RestoreOptions): Promise<ImportReport> {
  const { signal, onProgress, overwrite, dryRun } = options;
  const notes: string[] = [];
  const note = (text: string): void => void notes.push(text);
  const dump = await readDump(files, note);
  const { collections } = dump;
  const existing = await refuseClashes(db, dump, overwrite);
  await refuseMissingRight(db, existing);
  await requireHistoryRight(db);

  // Nothing is touched until the whole dump has proved readable.
  const counts: Tally[] = [];
  for (const collection of collections) {
    const tally = newTally(collection.name, collection.name);
    onProgress?.({ tallies: counts, step: `Checking ${collection.name}` });
    await eachDumpedDocument(collection, signal, () => (tally.created = ++tally.read));
    counts.push(tally);
  }
  if (dryRun) return { tallies: counts, notes };

  const tallies = collections.map(({ name }) => newTally(name, name));
  let [step, deleted] = ["", 0];
  const report = (): void =>
    onProgress?.({ tallies, step, fraction: sumOf(tallies, "read") / sumOf(counts, "read") || 0 });
  const work = async (): Promise<void> => {
    await createStructure(db, dump, note);
    const run = await ImportRun.begin(db, [], { ...options, onBatch: report });
    for (const [index, collection] of collections.entries()) {
      const target: Target = { collection: collection.name, fields: [], onDuplicate: "error" };
      step = `Restoring ${collection.name}`;
      deleted += existing.includes(collection.name) ? await run.destinations.empty(collection.name) : 0;
      for (const source of collection.data) {
        await withDumpedRows(source, signal, (rows) =>
          run.load({ options: { format: "jsonl" }, rows }, target, tallies[index]!, note),
        );
      }
      await restoreRules(db, collection, note);
    }
  };
  // A dump that brings its own history gets it back unchanged.
  const written = collections.some(({ name }) => isTeamCollection(name))
    ? []
    : collections.map(({ name }) => name);
  const failure = await finishImport(db, work, () => ({
    label: "Imported a dump",
    tallies,
    deleted,
    written,
  }));
  return { tallies, notes, failure };
}

/** Makes the collections, indexes, schemas and graphs of an arangodump folder, or of a zip archive of one. */
export function restoreDump(db: Connection, files: Source[], options: RestoreOptions): Promise<ImportReport> {
  return withDumpFiles(files, (unpacked) => restore(db, unpacked, options));
}
