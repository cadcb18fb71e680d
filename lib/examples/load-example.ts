import type { Connection } from "@/lib/arango/connection";
import { type JsonObject, stringifyJson } from "@/lib/arango/exact-json";
import { findGraph } from "@/lib/catalogue/graphs";
import { requireHistoryRight } from "@/lib/documents/record-history";
import { finishImport } from "@/lib/import/finish-import";
import type { ImportOptions } from "@/lib/import/import-files";
import { ImportRun } from "@/lib/import/import-run";
import type { Row } from "@/lib/import/read/row";
import { type ImportReport, newTally } from "@/lib/import/report";
import type { Example } from "./example";

const ROWS_AT_A_TIME = 1000;

async function* rowsOf(documents: Iterable<JsonObject>): AsyncGenerator<Row[]> {
  let rows: Row[] = [];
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
  const work = async (): Promise<void> => {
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
