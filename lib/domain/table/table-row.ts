import { omit, SYSTEM_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, type Edit } from "@/lib/domain/changes/edits";
import { getAttribute, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";

export interface TableRow {
  /** Without the attributes that are in `previews`. */
  document: StoredDocument;
  /** The beginnings of the values that are too long for a cell. */
  previews?: JsonObject;
}

export const PAGE_SIZE = 100;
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

/** What a cell shows. */
export function shownValue({ document, previews = {} }: TableRow, name: string): Json | undefined {
  return getAttribute(previews, name) ?? getAttribute(document, name);
}

export function isCutShort({ previews = {} }: TableRow, name: string): boolean {
  return Object.hasOwn(previews, name);
}

/** An edit inside a value that is cut short cannot be shown. */
export function withEdits(row: TableRow, edits: Edit[]): TableRow {
  const shown = edits.filter(({ path }) => path.length === 1 || !isCutShort(row, path[0]!));
  const previews =
    row.previews &&
    omit(
      row.previews,
      shown.map(({ path }) => path[0]!),
    );
  return {
    document: applyEdits(row.document, shown),
    previews: previews && Object.keys(previews).length > 0 ? previews : undefined,
  };
}

/** The row's document with its long values. If one has changed since it was seen, a change to it will be a conflict. */
export function wholeDocument(
  { document, previews = {} }: TableRow,
  current: StoredDocument | undefined,
): StoredDocument {
  const long = Object.entries(previews).map(([name, preview]) => {
    const value = getAttribute(current ?? {}, name);
    return {
      path: [name],
      to: value !== undefined && previewOf(value, MAX_CELL_LENGTH) === preview ? value : preview,
    };
  });
  return applyEdits(document, long);
}
