import { SYSTEM_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";

export interface TableRow {
  /** Without the attributes that are in `previews`. */
  document: StoredDocument;
  /** The beginnings of the values that are too long for a cell. */
  previews?: JsonObject;
}
const MAX_CELL_LENGTH = 300;

export function rowOf(document: StoredDocument): TableRow {
  const short: [string, unknown][] = [];
  const long: [string, string][] = [];
  for (const [name, value] of Object.entries(document)) {
    const preview = previewOf(value, MAX_CELL_LENGTH);
    if (preview.length > MAX_CELL_LENGTH && !SYSTEM_ATTRIBUTES.includes(name)) long.push([name, preview]);
    else short.push([name, value]);
  }
  return long.length === 0
    ? { document }
    : { document: Object.fromEntries(short) as StoredDocument, previews: Object.fromEntries(long) };
}
