import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import type { Target } from "@/lib/domain/transfer/mapping";
import { escapeKey } from "@/lib/server/transfer/import/read/escape-key";
import { addValue, isDocumentId } from "@/lib/server/transfer/import/read/graph-element";
import type { Note } from "@/lib/server/transfer/import/read/row";

/** How mongoexport writes an id in CSV. */
const OBJECT_ID = /^ObjectId\("?([\da-f]{24})"?\)$/i;

/** The database ignores a row's `_id`, so one from elsewhere, such as MongoDB, becomes the key. Returns whether it did. */
export function adoptId(document: JsonObject, { fields, matchOn }: Target, note: Note): boolean {
  const { _id, _key } = document;
  if (_id === undefined || _id === null || _id === "") return false;
  const text = typeof _id === "string" ? _id.replace(OBJECT_ID, "$1") : stringifyJson(_id);
  if (_key !== undefined && (text === String(_key) || text.endsWith(`/${String(_key)}`))) return false;
  const hasOtherKey =
    _key !== undefined || matchOn?.length || fields.some(({ attribute }) => attribute === "_key");
  if (hasOtherKey || isDocumentId(text)) {
    note("Its _id was left out, as the database sets that. To keep it, store it under another name.");
    return false;
  }
  note("Its _id became the key.");
  delete document._id;
  document._key = escapeKey(text);
  if (document._key !== text) addValue(document, "id", _id);
  return true;
}
