import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { MAX_HELD_TEXT } from "@/lib/domain/transfer/limits";
import type { ReadOptions } from "@/lib/domain/transfer/mapping";
import type { Reading } from "@/lib/domain/transfer/row";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { decode, encodingOf } from "./decode";
import { detectFormat } from "./detect-format";
import { readJsonLines } from "./json-lines";
import { readJsonValues } from "./json-values";
import { peek } from "./peek";
import { readCsv } from "./read-csv";
import { readEdgeList } from "./read-edge-list";
import { readGraphml } from "./read-graphml";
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
  name: string,
  input: AsyncIterable<string>,
  chosen: ReadOptions,
  task: ReadingTask & TableTask,
): Promise<Reading> {
  const [chunks, text] = await peek(input, HEAD_LENGTH);
  const head = chunks.join("");
  const options = { ...chosen, format: detectFormat(name, head, chosen, task.named) };
  if (options.format === "jsonl") return { options, rows: readJsonLines(text, task.outlines) };
  if (options.format === "json") return { options, rows: readJsonValues(text) };
  if (options.format === "graphml") return { options, holds: "graph", rows: readGraphml(text) };
  if (options.format === "edgelist") return readEdgeList(text, options, task);
  return readCsv(text, head, options, task);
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
  const { note = () => undefined } = task;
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
    const reading = await readText(source.name, decode(bytes, state, note), options, { ...task, note });
    return await work({ ...reading, options: { ...reading.options, encoding: state.encoding ?? "utf-8" } });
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
  const { head, bytes } = await openBytes(source, {});
  let text = "";
  for await (const chunk of decode(
    bytes,
    { encoding: encodingOf(Buffer.concat(head), undefined) },
    () => undefined,
  )) {
    text += chunk;
    if (text.length > MAX_HELD_TEXT)
      refuse("limit", `It holds more than ${MAX_HELD_TEXT / 2 ** 20} MiB of text, which is the limit.`);
  }
  return text;
}
