import { splitId } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import type { Json, JsonObject } from "@/lib/domain/json/exact-json";
import { ENDS, type End, type Target } from "@/lib/domain/transfer/mapping";
import { escapeKey } from "../read/escape-key";
import { quoted, RowError } from "../read/row-error";

function legalKey(value: Json, attribute: string, escape: boolean | undefined): string {
  const whole = typeof value === "bigint" || Number.isSafeInteger(value);
  if (typeof value !== "string" && !whole) throw new RowError(`${attribute} must be text or a whole number.`);
  const key = escape ? escapeKey(String(value)) : String(value);
  const problem = keyProblem(key);
  if (problem)
    throw new RowError(`${quoted(value)} in ${attribute} is not a legal key. ${problem}`, "escapeKeys");
  return key;
}

function endId(value: Json, attribute: string, side: string, end: End, escape: boolean | undefined): string {
  // Where any text may be a key, a slash is part of it.
  const named =
    typeof value === "string" && !(escape && (end.collection || end.find)) ? splitId(value) : undefined;
  // The key stays bare until its collection has been found.
  if (end.find && (end.force || !named?.collection))
    return legalKey(named?.collection ? named.key : value, attribute, escape);
  const collection = end.force ? end.collection : named?.collection || end.collection;
  if (!collection) {
    throw new RowError(
      `${quoted(value)} in ${attribute} names no collection. Say which collections the edges' ends are in.`,
      side,
    );
  }
  return `${collection}/${legalKey(named?.collection ? named.key : value, attribute, escape)}`;
}

/** Puts a document's key and ends in the form that the database wants. Returns whether that changed it. */
export function identify(document: JsonObject, target: Target, isEdge: boolean): boolean {
  const { _key, _from, _to } = document;
  if (_key !== undefined) document._key = legalKey(_key, "_key", target.escapeKeys);
  else if (target.fields.some(({ attribute, column }) => attribute === "_key" && column !== "_key")) {
    throw new RowError("The row has no value for its key.");
  }
  if (!isEdge) {
    if (_from !== undefined && _to !== undefined) {
      throw new RowError("The row is an edge, but this is not an edge collection.", "type");
    }
    return document._key !== _key;
  }
  for (const { side, attribute } of ENDS) {
    const [value, end = {}] = [document[attribute], target[side]];
    if (value === undefined || value === null || value === "") {
      // An update may leave an edge's ends as they are.
      if (
        value === undefined &&
        target.onDuplicate === "update" &&
        (_key !== undefined || target.matchOn?.length)
      )
        continue;
      throw new RowError(`An edge needs ${attribute}, and the row has none.`);
    }
    if (!end.lookUp) document[attribute] = endId(value, attribute, side, end, target.escapeKeys);
  }
  return document._key !== _key || document._from !== _from || document._to !== _to;
}
