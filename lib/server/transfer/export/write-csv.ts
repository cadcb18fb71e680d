import { csvLine } from "@/lib/domain/transfer/csv-line";
import type { Part } from "./export-parts";
import { tabulate } from "./tabulate";

const BEYOND_ASCII = /[^\0-\x7f]/;

export async function* writeCsv(parts: Part[], folder: string): AsyncGenerator<string> {
  let needsMark = false;
  const { columns, batches } = await tabulate(parts, folder, (value) => {
    needsMark ||= typeof value === "string" && BEYOND_ASCII.test(value);
  });
  if (columns.length === 0) return;
  // Without a byte-order mark, Excel reads UTF-8 as the local code page.
  yield (needsMark || BEYOND_ASCII.test(columns.join()) ? "\uFEFF" : "") + csvLine(columns);
  for await (const rows of batches) yield rows.map(csvLine).join("");
}
