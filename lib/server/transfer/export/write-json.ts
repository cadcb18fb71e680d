import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import type { Part } from "./export-parts";

export function jsonLines(rows: Json[]): string {
  return rows.map((row) => `${stringifyJson(row)}\n`).join("");
}

export async function* writeJsonLines(parts: Part[]): AsyncGenerator<string> {
  for (const { batches } of parts) for await (const rows of batches) yield jsonLines(rows);
}

/** One array, with a row on each line. */
export async function* writeJsonArray(parts: Part[]): AsyncGenerator<string> {
  let empty = true;
  for (const { batches } of parts) {
    for await (const rows of batches) {
      if (rows.length === 0) continue;
      yield `${empty ? "[" : ","}\n${rows.map((row) => stringifyJson(row)).join(",\n")}`;
      empty = false;
    }
  }
  yield empty ? "[]\n" : "\n]\n";
}
