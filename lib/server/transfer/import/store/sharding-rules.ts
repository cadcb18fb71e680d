import { END_ATTRIBUTES, splitId } from "@/lib/domain/changes/document";
import { getAttribute, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { quoted } from "../read/row-error";
import type { Details } from "./collection-details";
import { valuesAt } from "./store";

/** The smart value that an end's key begins with. A vertex of a satellite collection has none. */
export function smartValueOf(id: Json | undefined): string | undefined {
  return /^([^:]+):/.exec(splitId(String(id)).key)?.[1];
}

/** The attributes that decide a document's shard, and that no update may move it by. */
export function placingAttributes({ type, smart, shardKeys }: Details): readonly string[] {
  if (!smart) return shardKeys;
  return type === "edge" ? END_ATTRIBUTES : smart.attribute ? [smart.attribute] : [];
}

export function ownKeyReason({ shardKeys }: Details): string {
  return shardKeys.length > 0
    ? `The collection is sharded by ${shardKeys.join(" and ")}, so a new document cannot bring a key. Leave the key out, and match by an attribute.`
    : "The collection makes its own keys, and takes none from a row.";
}

/** Why the collection would not take this as a new document, apart from its schema and indexes. */
export function insertProblem(details: Details, document: JsonObject): string | undefined {
  const { attribute, isDisjoint } = details.smart ?? {};
  if (!details.allowsOwnKeys && document._key !== undefined) return ownKeyReason(details);
  if (!attribute) return undefined;
  if (details.type === "document") {
    return typeof getAttribute(document, attribute) === "string"
      ? undefined
      : `A vertex of this SmartGraph needs text in ${attribute}.`;
  }
  const [from, to] = END_ATTRIBUTES.map((end) => smartValueOf(document[end]));
  return isDisjoint && from && to && from !== to
    ? `The SmartGraph is disjoint, so no edge may run from ${attribute} ${quoted(from)} to ${quoted(to)}.`
    : undefined;
}

export function movedReason(details: Details): string {
  const { type, smart } = details;
  const what = smart?.attribute && type === "edge" ? `the ${smart.attribute} at its ends` : undefined;
  return `The row would change ${what ?? placingAttributes(details).join(" or ")}, by which the document is sharded.`;
}

/** Whether a change would move a document to another shard. */
export function movesDocument(details: Details, old: JsonObject, changed: JsonObject): boolean {
  const paths = placingAttributes(details).map((name) => (details.smart ? [name] : name.split(".")));
  const byValue = details.type === "edge" && details.smart?.attribute;
  const placeOf = (document: JsonObject): Json[] =>
    valuesAt(document, paths).map((value) => (byValue ? (smartValueOf(value) ?? null) : value));
  return !sameJson(placeOf(old), placeOf(changed));
}
