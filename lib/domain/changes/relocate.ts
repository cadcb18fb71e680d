import type { JsonObject } from "@/lib/domain/json/exact-json";
import { END_ATTRIBUTES, splitId, type StoredDocument } from "./document";
import type { ChangeRecord } from "./history-entry";

/** The id in the collection that has taken over from its own. */
export function relocateId(id: string, newNames: Map<string, string>): string {
  const { collection, key } = splitId(id);
  return `${newNames.get(collection) ?? collection}/${key}`;
}

export function relocateEdge(edge: JsonObject, newNames: Map<string, string>): JsonObject {
  const ends = END_ATTRIBUTES.map((end) => [end, relocateId(String(edge[end]), newNames)]);
  return { ...edge, ...Object.fromEntries(ends) };
}

/** The record as it would have been written after these renames. */
export function relocateRecord(record: ChangeRecord, newNames: Map<string, string>): ChangeRecord {
  const _id = relocateId(record.document, newNames);
  const [before = null, after = null] = [record.before, record.after].map(
    (version) =>
      version && ({ ...(version._from ? relocateEdge(version, newNames) : version), _id } as StoredDocument),
  );
  const missingEnds = record.missingEnds?.map((id) => relocateId(id, newNames));
  return { ...record, document: _id, before, after, missingEnds };
}
