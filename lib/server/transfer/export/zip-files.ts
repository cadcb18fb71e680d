import { Readable } from "node:stream";
import { ZipFile } from "yazl";

export interface ZippedFile {
  name: string;
  content: () => AsyncIterable<string | Buffer> | string[];
  /** False for content that is packed already. */
  compress?: boolean;
}

/** A zip archive, made as it is read. A failure of any content ends it without its table of contents. */
export function zipFiles(files: ZippedFile[]): AsyncIterable<Buffer> {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  for (const { name, content, compress = true } of files) {
    zip.addReadStreamLazy(name, { compress }, (use) => {
      const stream = Readable.from(content(), { objectMode: false }).on("error", fail);
      output.once("close", () => stream.destroy());
      use(null, stream);
    });
  }
  output.setMaxListeners(0);
  zip.end();
  return output;
}
