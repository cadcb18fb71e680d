import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { newTally, type ImportReport } from "@/lib/domain/transfer/report";
import type { FileRow } from "@/lib/domain/transfer/row";
import type { Connection } from "@/lib/server/arango/connection";
import { findGraph } from "@/lib/server/catalogue/graphs";
import { requireHistoryRight } from "@/lib/server/changes/record-history";
import { finishImport } from "@/lib/server/transfer/import/finish-import";
import type { ImportOptions } from "@/lib/server/transfer/import/import-files";
import { ImportRun } from "@/lib/server/transfer/import/import-run";
import type { Example } from "./example";

const ROWS_AT_A_TIME = 1000;

async function* rowsOf(documents: Iterable<JsonObject>): AsyncGenerator<FileRow[]> {
  let rows: FileRow[] = [];
  let line = 0;
  for (const document of documents) {
    if (rows.push({ line: ++line, document, text: stringifyJson(document), isJson: true }) < ROWS_AT_A_TIME)
      continue;
    yield rows;
    rows = [];
  }
  yield rows;
}

/** Adds whatever of the example is missing, and leaves what is there as it is. */
export async function loadExample(
  db: Connection,
  example: Example,
  options: ImportOptions = {},
): Promise<ImportReport> {
  const { graph: name, edgeDefinitions, documents } = example;
  await requireHistoryRight(db);
  if (!(await findGraph(db, name)))
    await db.request("POST", "/_api/gharial", { body: { name, edgeDefinitions } });
  const tallies = Object.keys(documents).map((collection) => newTally(collection, collection));
  const onBatch = (): void => options.onProgress?.({ tallies, step: `Loading ${name}` });
  const run = await ImportRun.begin(db, [], { ...options, onBatch });
  const work = async (announce: (collection: string) => Promise<void>): Promise<void> => {
    run.beforeWrite = announce;
    for (const tally of tallies) {
      const reading = { options: { format: "jsonl" }, rows: rowsOf(documents[tally.file]!) } as const;
      await run.load(
        reading,
        { collection: tally.file, fields: [], onDuplicate: "ignore" },
        tally,
        () => undefined,
      );
    }
  };
  const label = `Loaded the example ${name}`;
  const failure = await finishImport(db, work, () => ({
    label,
    tallies,
    deleted: 0,
    written: [...run.written],
  }));
  return { tallies, notes: [], failure };
}
