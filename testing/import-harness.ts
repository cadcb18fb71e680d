import { Readable } from "node:stream";
import {
  MAPPING_VERSION,
  namedColumns,
  targetSchema,
  type ReadOptions,
  type Target,
} from "@/lib/domain/transfer/mapping";
import type { Rejection } from "@/lib/domain/transfer/report";
import type { Connection } from "@/lib/server/arango/connection";
import { importFiles, type ImportOptions } from "@/lib/server/transfer/import/import-files";
import { rowMapper } from "@/lib/server/transfer/import/map/row-mapper";
import type { Source } from "@/lib/server/transfer/import/read/source";
import { withReading } from "@/lib/server/transfer/import/read/with-reading";

export function sourceOf(name: string, content: string | Buffer, chunkSize = 2 ** 16): Source {
  const bytes = Buffer.from(content);
  const starts = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, index) => index * chunkSize);
  return { name, open: () => Readable.from(starts.map((start) => bytes.subarray(start, start + chunkSize))) };
}

/** What a file would store, without a database: each row's document, or "line N: why not". */
export async function readRows(source: Source, read: ReadOptions = {}, target: Partial<Target> = {}) {
  return (await readWithNotes(source, read, target)).rows;
}

export function readWithNotes(source: Source, read: ReadOptions = {}, wanted: Partial<Target> = {}) {
  const notes = new Set<string>();
  const note = (text: string) => void notes.add(text);
  const target = targetSchema.parse({ collection: "rows", ...wanted });
  return withReading(source, read, { note, named: namedColumns([target]) }, async (reading) => {
    const context = { known: [], holdsEdges: (_: string, isEdge: boolean) => isEdge, note };
    const map = rowMapper(reading, target, context);
    const results: any[] = [];
    for await (const rows of reading.rows) {
      for (const { row, document, fault } of rows.map(map))
        results.push(fault ? `line ${row.line}: ${fault.reason}` : document);
    }
    return { rows: results, notes: [...notes] };
  });
}

export const jsonLines = (...rows: object[]) =>
  sourceOf("rows.jsonl", rows.map((row) => JSON.stringify(row)).join("\n"));

type Targets = Partial<Target> | Partial<Target>[];

export async function runImports(
  db: Connection,
  files: readonly (readonly [Source, Targets])[],
  options: ImportOptions = {},
) {
  const mapped = files.map(([source, given]) => {
    const targets = [given]
      .flat()
      .map((target) => targetSchema.parse({ collection: "rows", create: true, ...target }));
    return { source, mapping: { version: MAPPING_VERSION, read: {}, targets } as const };
  });
  const rejections: Rejection[] = [];
  const onRejected = (more: Rejection[]) => void rejections.push(...more);
  const report = await importFiles(db, mapped, { onRejected, ...options });
  return { ...report, tally: report.tallies[0]!, rejections };
}

export function runImport(
  db: Connection,
  source: Source,
  targets: Targets = {},
  options: ImportOptions = {},
) {
  return runImports(db, [[source, targets]], options);
}
