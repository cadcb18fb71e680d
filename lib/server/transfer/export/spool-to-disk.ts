import { createReadStream, createWriteStream } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { isJsonObject, parseJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { Part } from "./export-parts";
import { jsonLines } from "./write-json";

/** A value that is no object gets a column of its own. Revisions mean nothing outside their database. */
function recordOf(row: Json): JsonObject {
  if (!isJsonObject(row)) return { value: row };
  if (typeof row._id !== "string") return row;
  const { _rev, ...record } = row;
  return record;
}

async function* readBack(file: string): AsyncGenerator<JsonObject[]> {
  let rest = "";
  for await (const chunk of createReadStream(file, "utf8") as AsyncIterable<string>) {
    const lines = chunk.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield lines.map((line) => parseJson<JsonObject>(line));
  }
}

/**
 * Most formats name all attributes before the first row. So the rows pass `look` on their way to a file in
 * `folder`, from where they are read as often as need be: the query runs once, and memory stays flat.
 */
export async function spoolToDisk(
  parts: Part[],
  folder: string,
  look: (record: JsonObject) => void,
): Promise<AsyncIterable<JsonObject[]>> {
  const file = path.join(folder, crypto.randomUUID());
  await pipeline(async function* () {
    for (const { batches } of parts) {
      for await (const rows of batches) {
        const records = rows.map(recordOf);
        records.forEach(look);
        yield jsonLines(records);
      }
    }
  }, createWriteStream(file));
  return { [Symbol.asyncIterator]: () => readBack(file) };
}
