import { createWriteStream } from "node:fs";
import { mkdir, readdir, rename, rm, rmdir, stat } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { refuse } from "@/lib/domain/failure/failure";
import type { ExportFormat, Sink } from "@/lib/domain/transfer/export-request";

/** JSON Lines and CSV have no closing mark. With its open quote, this line passes no reader of either. */
const BROKEN_OFF = '\n"THE EXPORT BROKE OFF HERE AND IS INCOMPLETE\n';

function refuseUnwritable(name: string, error: unknown): never {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!syscall) throw error;
  refuse("unavailable", `${name} cannot be written (${code === "ENOSPC" ? "the disk is full" : code}).`);
}

function print(chunk: string | Buffer): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())),
  );
}

export function toStandardOutput(format: ExportFormat): Sink {
  return async (chunks) => {
    // Each write reports its own failure.
    process.stdout.on("error", () => undefined);
    let started = false;
    try {
      for await (const chunk of chunks) {
        started ||= chunk.length > 0;
        await print(chunk);
      }
    } catch (error) {
      // The reader has seen enough, as `head` does.
      if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
      if (started && (format === "jsonl" || format === "csv")) await print(BROKEN_OFF).catch(() => undefined);
      refuseUnwritable("Standard output", error);
    }
  };
}

/** `work` writes under another name, and the result gets its own only once it is whole. */
async function whenWhole<T>(target: string, work: (partial: string) => Promise<T>): Promise<T> {
  const partial = `${path.resolve(target)}.${process.pid}.partial`;
  try {
    const result = await work(partial);
    await rename(partial, target);
    return result;
  } catch (error) {
    await rm(partial, { recursive: true, force: true });
    refuseUnwritable(target, error);
  }
}

export function toFile(file: string): Sink {
  return async (chunks) => {
    const write = (name: string): Promise<void> => pipeline(chunks, createWriteStream(name));
    const existing = await stat(file).catch(() => undefined);
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile())
      await write(file).catch((error: unknown) => refuseUnwritable(file, error));
    else await whenWhole(file, write);
  };
}

export async function toFolder<T>(folder: string, work: (folder: string) => Promise<T>): Promise<T> {
  const entries = await readdir(folder).catch((error: NodeJS.ErrnoException) =>
    error.code === "ENOENT" ? undefined : refuseUnwritable(folder, error),
  );
  if (entries?.length) refuse("conflict", `${folder} is not empty.`, { advice: "Name a new folder." });
  return whenWhole(folder, async (partial) => {
    await mkdir(partial, { recursive: true });
    const result = await work(partial);
    if (entries) await rmdir(folder);
    return result;
  });
}
