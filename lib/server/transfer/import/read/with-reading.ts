import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { MAX_HELD_TEXT, MAX_NOTES } from "@/lib/domain/transfer/limits";
import type { ReadOptions } from "@/lib/domain/transfer/mapping";
import type { Reading } from "@/lib/domain/transfer/row";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { decode, encodingOf } from "./decode";
import { detectFormat } from "./detect-format";
import { withPlainValues } from "./extended-json";
import { elementRows, type GraphElement } from "./graph-element";
import { graphFormatOf } from "./json-graph-items";
import { readJsonLines } from "./json-lines";
import { readJsonValues } from "./json-values";
import { peek } from "./peek";
import { readCsv } from "./read-csv";
import { readCytoscape } from "./read-cytoscape";
import { readEdgeList } from "./read-edge-list";
import { readGexf } from "./read-gexf";
import { readGraphml } from "./read-graphml";
import { readNodeLink } from "./read-node-link";
import { readXlsx } from "./read-xlsx";
import type { Note, TableTask } from "./row";
import { openSource, spool, type Source } from "./source";
import { gunzip } from "./unpack";
import { withZip } from "./zip";

const HEAD_LENGTH = 2 ** 16;
const MAGIC = { gzip: "1f8b", zip: "504b0304", oldExcel: "d0cf11e0" };

export interface ReadingTask {
  note?: Note;
  /** The columns that the mapping speaks of. */
  named?: string[];
  signal?: AbortSignal;
  /** Of a row that is JSON already, only its key and ends will be looked at. */
  outlines?: boolean;
  /** A packed file may unpack to any size. */
  anyRatio?: boolean;
  /** Told how many of the source's bytes have been read, as they are. */
  onBytes?: (count: number) => void;
}

const startsWith = (head: Buffer[], magic: string): boolean =>
  Buffer.concat(head).toString("hex", 0, 4).startsWith(magic);

async function* bytesOf(source: Source, { signal, onBytes }: ReadingTask): AsyncGenerator<Buffer> {
  let count = 0;
  try {
    for await (const chunk of openSource(source, signal) as AsyncIterable<Buffer>) {
      onBytes?.((count += chunk.length));
      yield chunk;
    }
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall) refuse("invalid", `The file cannot be read (${code}).`);
    throw error;
  }
}

/** A source's bytes, unpacked if they are gzipped, and the first of them. */
async function openBytes(
  source: Source,
  task: ReadingTask,
): Promise<{ head: Buffer[]; bytes: AsyncGenerator<Buffer>; gzipped: boolean }> {
  const [start, raw] = await peek(bytesOf(source, task), 200);
  const gzipped = startsWith(start, MAGIC.gzip);
  const [head, bytes] = gzipped
    ? await peek(gunzip(raw, { partial: source.partial, anyRatio: task.anyRatio }), 200)
    : [start, raw];
  return { head, bytes, gzipped };
}

async function readText(
  text: AsyncIterable<string>,
  head: string,
  options: Reading["options"],
  task: ReadingTask & TableTask,
): Promise<Reading> {
  const { note } = task;
  const { format } = options;
  if (format === "graphml") return graphReading(readGraphml(text, note), options, note);
  if (format === "gexf") return graphReading(readGexf(text, note), options, note);
  if (format === "cyjs") return graphReading(readCytoscape(text, note), options, note);
  if (format === "edgelist") return readEdgeList(text, options, task);
  if (format !== "json" && format !== "jsonl") return readCsv(text, head, options, task);
  if (graphFormatOf(head)) note("It looks like a graph, but was read as documents, as its format says.");
  const rows = format === "json" ? readJsonValues(text) : readJsonLines(text, task.outlines);
  return { options, rows: options.convert === false ? rows : withPlainValues(rows, note) };
}

function graphReading(
  elements: AsyncIterable<GraphElement[]>,
  options: Reading["options"],
  note: Note,
): Reading {
  return { options, holds: "graph", rows: elementRows(elements, note) };
}

/** A file's text, without notes or progress. */
async function* plainText(source: Source, encoding?: string, signal?: AbortSignal): AsyncGenerator<string> {
  const { head, bytes } = await openBytes(source, { signal });
  yield* decode(bytes, { encoding: encodingOf(Buffer.concat(head), encoding) }, () => undefined);
}

/** Passes on each note once, and no more of them than anyone would read. */
function limitNotes(note: Note | undefined): Note {
  const given = new Set<string>();
  return (text) => {
    if (given.size > MAX_NOTES || given.has(text)) return;
    note?.(given.add(text).size > MAX_NOTES ? `It has more than these ${MAX_NOTES} notes.` : text);
  };
}

/** For `.catch()`: makes a refusal name the file that it is about. */
export function inFile({ name }: Source): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof FailureError)) throw error;
    throw new FailureError({ ...error.failure, message: `${name}: ${error.message}` });
  };
}

/** Opens a file of any format, for as long as `work` runs. */
export async function withReading<T>(
  source: Source,
  options: ReadOptions,
  task: ReadingTask,
  work: (reading: Reading) => Promise<T>,
): Promise<T> {
  const note = limitNotes(task.note);
  const { head, bytes, gzipped } = await openBytes(source, task);
  try {
    if (startsWith(head, MAGIC.oldExcel)) {
      refuse("unsupported", "This is an old (xls) or password-protected workbook.", {
        advice: "Save it as xlsx without a password, or as CSV.",
      });
    }
    if (startsWith(head, MAGIC.zip)) {
      // A zip archive has its table of contents at its end.
      return await withTemporaryFolder(async (folder) => {
        const { path } = (!gzipped && source.file) || (await spool(source.name, bytes, folder)).file!;
        return withZip(path, async (files) =>
          work(await readXlsx(files, { ...options, format: "xlsx" }, { ...task, note })),
        );
      });
    }
    const state = { encoding: encodingOf(Buffer.concat(head), options.encoding) };
    const [chunks, text] = await peek(decode(bytes, state, note), HEAD_LENGTH);
    const start = chunks.join("").slice(0, HEAD_LENGTH);
    const detected = { ...options, format: detectFormat(source.name, start, options, task.named) };
    const use = (reading: Reading): Promise<T> =>
      work({ ...reading, options: { ...reading.options, encoding: state.encoding ?? "utf-8" } });
    if (detected.format !== "node-link")
      return await use(await readText(text, start, detected, { ...task, note }));
    // Only the links, which come last, tell how the nodes are named.
    return await withTemporaryFolder(async (folder) => {
      const copy = source.file ? undefined : await spool(source.name, text, folder);
      const again = (): AsyncIterable<string> =>
        plainText(copy ?? source, copy ? "utf-8" : options.encoding, task.signal);
      return use(graphReading(readNodeLink(copy ? again() : text, again, note), detected, note));
    });
  } finally {
    await bytes.return(undefined);
  }
}

/** Documents that repeat themselves pack better than any limit would allow, and a backup of them must restore. */
export async function* readDumpedText(source: Source, signal?: AbortSignal): AsyncGenerator<string> {
  const { bytes } = await openBytes(source, { signal, anyRatio: true });
  yield* decode(bytes, { encoding: "utf-8" }, () => undefined);
}

/** For a text that is not made of rows, and has to be held whole. */
export async function readWholeText(source: Source): Promise<string> {
  let text = "";
  for await (const chunk of plainText(source)) {
    text += chunk;
    if (text.length > MAX_HELD_TEXT)
      refuse("limit", `It holds more than ${MAX_HELD_TEXT / 2 ** 20} MiB of text, which is the limit.`);
  }
  return text;
}
