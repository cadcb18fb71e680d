import { refuse } from "@/lib/domain/failure/failure";
import { getAttribute, type Json } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import { MAX_COLUMNS } from "@/lib/domain/transfer/limits";
import type { Part } from "./export-parts";
import { spoolToDisk } from "./spool-to-disk";

export interface Table {
  columns: string[];
  rowCount: number;
  batches: AsyncIterable<(Json | undefined)[][]>;
}

const LEADING = ["_key", "_id", "_from", "_to"];

/** A column for each attribute that any row has. A collection's are in the order of its table. */
export async function tabulate(parts: Part[], folder: string, look?: (value: Json) => void): Promise<Table> {
  const names = new Set<string>();
  let rowCount = 0;
  const records = await spoolToDisk(parts, folder, (record) => {
    rowCount++;
    for (const name of Object.keys(record)) names.add(name);
    if (look) Object.values(record).forEach(look);
    if (names.size > MAX_COLUMNS) {
      refuse(
        "limit",
        `These rows have more than ${formatNumber(MAX_COLUMNS)} attributes, the limit for a table.`,
        {
          advice: "Export them as JSON Lines.",
        },
      );
    }
  });
  const known = [...LEADING];
  for (const { readColumns } of parts) known.push(...((await readColumns?.()) ?? []));
  const columns = [...new Set([...known.filter((name) => names.has(name)), ...names])];
  async function* batches(): Table["batches"] {
    for await (const batch of records) {
      yield batch.map((record) => columns.map((column) => getAttribute(record, column)));
    }
  }
  return { columns, rowCount, batches: batches() };
}
