import { once } from "node:events";
import { Readable } from "node:stream";
import { promisify } from "node:util";
import { open, type Entry, type Options, type ZipFile } from "yauzl";
import type { Source } from "./source";
import { refuseBomb, refuseDamaged } from "./unpack";

/** Hands `work` the files in a zip archive, named by their paths in it. */
export async function withZip<T>(file: string, work: (files: Source[]) => Promise<T>): Promise<T> {
  const zip = await promisify<string, Options, ZipFile>(open)(file, { autoClose: false }).catch(
    refuseDamaged,
  );
  async function* unpack(entry: Entry): AsyncGenerator<Buffer> {
    try {
      yield* await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
    } catch (error) {
      refuseDamaged(error);
    }
  }
  try {
    const entries: Entry[] = [];
    zip.on("entry", (entry: Entry) => entries.push(entry));
    await once(zip, "end").catch(refuseDamaged);
    // The reader holds each file to the size that it declares.
    refuseBomb(
      zip.fileSize,
      entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0),
    );
    return await work(
      entries.map((entry) => ({
        name: entry.fileName,
        open: () => Readable.from(unpack(entry), { objectMode: false }),
      })),
    );
  } finally {
    zip.close();
  }
}
