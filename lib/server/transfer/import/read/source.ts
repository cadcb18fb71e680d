import { createReadStream, createWriteStream } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { addAbortSignal, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { refuse } from "@/lib/domain/failure/failure";
import { PREVIEW_BYTES } from "@/lib/domain/transfer/limits";
import { peek } from "./peek";

const CHUNK_BYTES = 2 ** 18;

/** Bytes to import. */
export interface Source {
  name: string;
  open: () => Readable;
  /** Set where it is an ordinary file, which can be read more than once. */
  file?: { path: string; size: number };
  /** Only the start of a file, for a preview. */
  partial?: boolean;
}

export async function fileSource(file: string, name = path.basename(file)): Promise<Source> {
  const stats = await stat(file).catch(({ code }: NodeJS.ErrnoException) =>
    refuse(
      "not-found",
      code === "ENOENT" ? `There is no file ${file}.` : `${file} cannot be read (${code}).`,
    ),
  );
  if (stats.isDirectory()) refuse("invalid", `${file} is a folder, not a file.`);
  return {
    name,
    open: () => createReadStream(file, { highWaterMark: CHUNK_BYTES }),
    file: stats.isFile() ? { path: file, size: stats.size } : undefined,
  };
}

export function openSource(source: Source, signal: AbortSignal | undefined): Readable {
  return signal ? addAbortSignal(signal, source.open()) : source.open();
}

/** The start of a source that may come only once, and the source with that start put back. */
export async function lookAhead(
  source: Source,
  signal?: AbortSignal,
): Promise<{ start: Source; whole: Source }> {
  if (source.file) return { start: source, whole: source };
  const [head, bytes] = await peek<Buffer>(openSource(source, signal), PREVIEW_BYTES);
  const partial = head.reduce((sum, { length }) => sum + length, 0) >= PREVIEW_BYTES;
  return {
    start: { ...source, partial, open: () => Readable.from(head) },
    whole: { ...source, open: () => Readable.from(bytes, { objectMode: false }) },
  };
}

/** Copies bytes that come only once into `folder`. */
export async function spool(
  name: string,
  bytes: AsyncIterable<Uint8Array | string>,
  folder: string,
): Promise<Source> {
  const file = path.join(folder, crypto.randomUUID());
  await pipeline(bytes, createWriteStream(file));
  return fileSource(file, name);
}
