import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Sink } from "@/lib/domain/transfer/export-request";

function attachment(fileName: string): string {
  const name = fileName.toWellFormed().replace(/[\p{Cc}\\/]/gu, "_");
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${name.replace(/[^\w .-]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

/**
 * Throws if `work` fails before its first byte. A later failure breaks the connection, so that the browser marks
 * the download as failed.
 */
export async function downloadResponse(
  fileName: string,
  mediaType: string,
  work: (sink: Sink) => Promise<void>,
): Promise<Response> {
  const body = new PassThrough();
  work((chunks) => pipeline(chunks, body)).catch((error: Error) => body.destroy(error));
  await once(body, "readable");
  return new Response(Readable.toWeb(body) as ReadableStream, {
    headers: {
      "content-type": mediaType,
      "content-disposition": attachment(fileName),
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
    },
  });
}
