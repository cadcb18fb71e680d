import { keyProblem } from "@/lib/domain/changes/key-problem";
import { FailureError } from "@/lib/domain/failure/failure";
import { getAttribute, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { MAX_COLUMNS } from "@/lib/domain/transfer/limits";
import type { ReadOptions } from "@/lib/domain/transfer/mapping";
import type { FileRow, Reading } from "@/lib/domain/transfer/row";
import type { Preview, PreviewColumn } from "@/lib/domain/transfer/wizard/preview";
import { convertCell } from "../import/read/convert-cell";
import { textOf } from "../import/read/row";
import type { Source } from "../import/read/source";
import { withReading } from "../import/read/with-reading";
import { labelChoices } from "./preview-labels";

const SAMPLED_ROWS = 500;
const SHOWN_ROWS = 5;
const SHOWN_LENGTH = 80;

async function sampleOf({ rows, holds }: Reading, partial = false): Promise<FileRow[]> {
  let sample: FileRow[] = [];
  // A graph file's edges usually follow all its vertices.
  const wanted = holds === "graph" ? 100 * SAMPLED_ROWS : SAMPLED_ROWS;
  try {
    for await (const batch of rows) {
      sample = sample.concat(batch);
      if (sample.length > wanted) return sample.slice(0, wanted);
    }
  } catch (error) {
    // The start of a file breaks off anywhere.
    if (!partial || sample.length === 0 || !(error instanceof FailureError)) throw error;
  }
  return partial ? sample.slice(0, -1) : sample;
}

function typeOf(value: Json): PreviewColumn["type"] {
  if (typeof value === "bigint") return "number";
  return typeof value === "object" ? "json" : (typeof value as "string" | "number" | "boolean");
}

function columnsOf({ columns, options }: Reading, sample: FileRow[]): PreviewColumn[] {
  const rows = sample.filter(({ fault }) => !fault).slice(0, SAMPLED_ROWS);
  const names = columns ?? [...new Set(rows.flatMap(({ document = {} }) => Object.keys(document)))];
  return names.slice(0, MAX_COLUMNS).map((name, index) => {
    const values = rows.map(({ cells, document = {} }) =>
      cells ? convertCell(cells[index], "auto", name, options) : getAttribute(document, name),
    );
    const texts = values.map((value = "", at) =>
      columns ? textOf(rows[at]!.cells![index]) : typeof value === "string" ? value : stringifyJson(value),
    );
    const types = new Set(values.filter((value) => value !== undefined && value !== null).map(typeOf));
    return {
      name,
      type: types.size > 1 ? "mixed" : ([...types][0] ?? "null"),
      values: texts.slice(0, SHOWN_ROWS).map((text) => text.slice(0, SHOWN_LENGTH).toWellFormed()),
      couldBeKey: new Set(texts).size === texts.length && texts.every((text) => !keyProblem(text)),
      holdsIds: texts.length > 0 && texts.every((text) => /^[^/]+\/[^/]+$/.test(text)),
    };
  });
}

function faultsOf({ line, fault, cells = [], badValues }: FileRow): Preview["faults"] {
  const ofValue =
    cells.map((cell) => typeof cell === "object" && cell.fault).find(Boolean) ||
    badValues?.values().next().value;
  const reason = fault ?? (ofValue && `${ofValue} Leave that column out to keep the row.`);
  return reason ? [{ line, reason }] : [];
}

/** How the start of a file is read, and what it holds. */
export function previewFile(source: Source, read: ReadOptions, signal?: AbortSignal): Promise<Preview> {
  const notes = new Set<string>();
  return withReading(source, read, { note: (text) => notes.add(text), signal }, async (reading) => {
    const { options, sheets, holds } = reading;
    const sample = await sampleOf(reading, source.partial);
    const edges = sample.filter(({ type }) => type === "edge");
    return {
      options,
      sheets,
      holds,
      columns: columnsOf(
        reading,
        sample.filter(({ type }) => type !== "edge" || holds === "edges"),
      ),
      edgeColumns: holds === "graph" ? columnsOf(reading, edges) : undefined,
      labels: holds && { document: labelChoices(sample, "document"), edge: labelChoices(sample, "edge") },
      faults: sample.flatMap(faultsOf).slice(0, 3),
      notes: [...notes],
    };
  });
}
