import { getAttribute, type Json, stringifyJson } from "@/lib/arango/exact-json";
import { keyProblem } from "@/lib/documents/key-problem";
import { FailureError } from "@/lib/failure/failure";
import { MAX_COLUMNS } from "../limits";
import { convertCell } from "../map/convert-cell";
import type { ReadOptions, ValueType } from "../mapping";
import { type Reading, type Row, textOf } from "../read/row";
import type { Source } from "../read/source";
import { withReading } from "../read/with-reading";

export interface PreviewColumn {
  name: string;
  /** What its values are read as. */
  type: Exclude<ValueType, "auto"> | "mixed";
  /** Its first values, one for each row shown. */
  values: string[];
  /** Whether each sampled row has a value of its own that is a legal key. */
  couldBeKey: boolean;
  /** Whether its values name their collection. */
  holdsIds: boolean;
}

export interface Preview extends Pick<Reading, "options" | "sheets"> {
  columns: PreviewColumn[];
  /** In a file that tells vertices from edges, `columns` are the vertices'. */
  edgeColumns?: PreviewColumn[];
  /** The first rows that cannot be read. */
  faults: { line: number; reason: string }[];
  notes: string[];
}

const SAMPLED_ROWS = 500;
const SHOWN_ROWS = 5;
const SHOWN_LENGTH = 80;

async function sampleOf({ rows, options }: Reading, partial = false): Promise<Row[]> {
  let sample: Row[] = [];
  // A GraphML file's edges usually follow all its vertices.
  const wanted = options.format === "graphml" ? 100 * SAMPLED_ROWS : SAMPLED_ROWS;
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

function columnsOf({ columns, options }: Reading, sample: Row[]): PreviewColumn[] {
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

/** How the start of a file is read, and what it holds. */
export function previewFile(source: Source, read: ReadOptions, signal?: AbortSignal): Promise<Preview> {
  const notes: string[] = [];
  return withReading(source, read, { note: (text) => notes.push(text), signal }, async (reading) => {
    const { options, sheets } = reading;
    const sample = await sampleOf(reading, source.partial);
    const edges = sample.filter(({ type }) => type === "edge");
    return {
      options,
      sheets,
      columns: columnsOf(
        reading,
        sample.filter(({ type }) => type !== "edge"),
      ),
      edgeColumns: options.format === "graphml" ? columnsOf(reading, edges) : undefined,
      faults: sample.flatMap(({ line, fault }) => (fault ? [{ line, reason: fault }] : [])).slice(0, 3),
      notes,
    };
  });
}
