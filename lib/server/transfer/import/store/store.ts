import { getAttribute, isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { DuplicateAction } from "@/lib/domain/transfer/mapping";
import type { Entry } from "../map/row-mapper";

/** An attribute, as the names that lead to it. */
export type Path = string[];

/** Where an import's rows go: the database, or a dry run's picture of it. */
export interface Store {
  /** Which of these keys a collection has. */
  existing(collection: string, keys: string[]): Promise<Set<string>>;
  /** The keys of the documents with these values at `paths`, by the values' canonical JSON. */
  find(collection: string, paths: Path[], values: Json[][]): Promise<Map<string, string[]>>;
  /** Gives each entry its outcome, in order. */
  write(collection: string, entries: Entry[], onDuplicate: DuplicateAction): Promise<void>;
}

export function valuesAt(document: JsonObject, paths: Path[]): Json[] {
  return paths.map((path) =>
    path.reduce<Json>(
      (value, name) => (isJsonObject(value) ? (getAttribute(value, name) ?? null) : null),
      document,
    ),
  );
}

export function keysOf(entries: Entry[]): string[] {
  return entries.map(({ document }) => document._key).filter((key) => typeof key === "string");
}
