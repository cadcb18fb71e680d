import { keyProblem } from "@/lib/domain/changes/key-problem";
import { FailureError } from "@/lib/domain/failure/failure";
import { getAttribute, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { MAX_COLUMNS, PREVIEW_BYTES } from "@/lib/domain/transfer/limits";
import type { ReadOptions } from "@/lib/domain/transfer/mapping";
import type { FileRow, Reading } from "@/lib/domain/transfer/row";
import type { Preview, PreviewColumn } from "@/lib/domain/transfer/wizard/preview";
import { profileTable, type TableProfile } from "@/lib/domain/transfer/wizard/table-profile";
import { convertCell } from "../import/read/convert-cell";
import { textOf } from "../import/read/row";
import type { Source } from "../import/read/source";
import { withReading } from "../import/read/with-reading";
import { labelChoices, labelLinks } from "./preview-labels";

const SAMPLED_ROWS = 500;
/** A sorted table shows only after many rows that its second column repeats. */
const PROFILED_VALUES = 40_000;
const SHOWN_ROWS = 5;
const SHOWN_LENGTH = 80;

async function sampleOf({ rows, holds, columns }: Reading, partial = false): Promise<FileRow[]> {
  let sample: FileRow[] = [];
  // A graph file's edges usually follow all its vertices.
  const wanted =
    holds === "graph"
      ? 100 * SAMPLED_ROWS
      : Math.max(SAMPLED_ROWS, Math.floor(PROFILED_VALUES / (columns?.length || 20)));
  let length = 0;
  try {
    for await (const batch of rows) {
      sample = sample.concat(batch);
      for (const { text } of batch) length += text.length;
      const isEnough = holds !== "graph" && sample.length > SAMPLED_ROWS && length > PREVIEW_BYTES;
      if (isEnough || sample.length > wanted) return sample.slice(0, Math.min(wanted, sample.length - 1));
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

function namesIn(columns: string[] | undefined, rows: FileRow[]): string[] {
  return (columns ?? [...new Set(rows.flatMap(({ document = {} }) => Object.keys(document)))]).slice(
    0,
    MAX_COLUMNS,
  );
}

function columnsOf({ columns, options }: Reading, sample: FileRow[]): PreviewColumn[] {
  const rows = sample.filter(({ fault }) => !fault).slice(0, SAMPLED_ROWS);
  return namesIn(columns, rows).map((name, index) => {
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

function profileOf({ columns }: Reading, sample: FileRow[]): TableProfile {
  const rows = sample.filter(({ fault }) => !fault);
  const names = namesIn(columns, rows);
  const valueIn = ({ cells, document = {} }: FileRow, name: string, index: number): Json =>
    cells ? (cells[index] === "null" ? null : textOf(cells[index])) : (getAttribute(document, name) ?? null);
  return profileTable(
    names,
    names.map((name, index) => rows.map((row) => valueIn(row, name, index))),
  );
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
    const labels = holds && {
      document: labelChoices(sample, "document"),
      edge: labelChoices(sample, "edge"),
    };
    return {
      options,
      sheets,
      holds,
      columns: columnsOf(
        reading,
        sample.filter(({ type }) => type !== "edge" || holds === "edges"),
      ),
      edgeColumns: holds === "graph" ? columnsOf(reading, edges) : undefined,
      labels,
      labelLinks: holds === "graph" ? labelLinks(sample, labels!) : undefined,
      profile: holds ? undefined : profileOf(reading, sample),
      faults: sample.flatMap(faultsOf).slice(0, 3),
      notes: [...notes],
    };
  });
}
