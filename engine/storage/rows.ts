import type { EngineError } from "@/engine/core/engine-error";
import { parseJson } from "@/engine/core/json";
import type { StoredDocument } from "@/engine/core/value";

// A collection's rows lie in several orders: by key, and once for each index. A row's place in an order is
// a string, its position, which sorts alike in SQLite and in JavaScript and ends with the row's key.

/** Sorts before every other character of a position. */
export const SEPARATOR = "\x01";
/** Sorts after every character that may follow a complete value in a position. */
export const HIGHEST = "\ud7ff";

export interface Ordering {
  id: number;
  positions(document: StoredDocument): string[];
  /** Present on a unique index: the error for a clash with the row that has this key. */
  clash?(key: string): EngineError;
  /** Throws if the index cannot take the document. */
  check?(document: StoredDocument): void;
  /** Of an inverted index. A field's place in this list is its number in the positions. */
  searchableFields?: string[];
}

/** From `low`, included, to `high`, excluded. */
export interface Range {
  low: string;
  high: string;
  descending?: boolean;
}

export interface Entry {
  position: string;
  body?: string;
}

export interface Row {
  body: string;
  document: StoredDocument;
}

export interface Rows {
  count(): number;
  get(key: string): string | undefined;
  has(key: string): boolean;
  /** Fewer than `limit` entries only at the range's end. With no ordering, positions are keys. */
  page(ordering: Ordering | undefined, range: Range, limit: number, withBodies: boolean): Entry[];
}

export interface WritableRows {
  rows: Rows;
  /** Throws, having changed nothing, on a conflict with another transaction or a unique index. */
  write(key: string, before: Row | undefined, after: Row | undefined): void;
  /** Adds new rows, and tells for each whether its key was free. Offered where nothing else can stop a write. */
  addAll?(rows: Row[]): boolean[];
  truncate(): void;
}

export const EVERYTHING: Range = { low: "", high: HIGHEST };

export function keyAt(position: string): string {
  return position.slice(position.lastIndexOf(SEPARATOR) + 1);
}

export function rangeAfter(range: Range, position: string): Range {
  return range.descending ? { ...range, high: position } : { ...range, low: position + SEPARATOR };
}

export function rowOf(body: string): Row {
  return { body, document: parseJson(body) as StoredDocument };
}
