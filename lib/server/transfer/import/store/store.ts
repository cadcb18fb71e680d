import { splitId } from "@/lib/domain/changes/document";
import {
  getAttribute,
  isJsonObject,
  parseJson,
  type Json,
  type JsonObject,
} from "@/lib/domain/json/exact-json";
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
  /** Makes the function that gives, for each of `bare`, up to two smart keys that end in it. */
  smartKeys(collection: string, bare: string[]): Promise<(bare: string) => string[]>;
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

/** The ends at one side of the edges that have no outcome yet. */
export function endsAt(
  entries: Entry[],
  attribute: string,
): { entry: Entry; collection: string; key: string }[] {
  return entries
    .filter(({ outcome, document }) => !outcome && typeof document[attribute] === "string")
    .map((entry) => ({ entry, ...splitId(entry.document[attribute] as string) }));
}

/** An entry's whole document, to be changed. A row that was to be sent as it is may have been read only in part. */
export function editable(entry: Entry): JsonObject {
  if (entry.json !== undefined) [entry.document, entry.json] = [parseJson<JsonObject>(entry.json), undefined];
  return entry.document;
}

/** A copy to keep, since a text that was cut from the file's would keep all that in memory. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
