import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { getAttribute, type StoredDocument, type Value, type ValueObject } from "@/engine/core/value";
import type { CollectionSettings } from "./collection-settings";
import { isDocumentId, splitDocumentId } from "./names";

// In a cluster these rules put a vertex and its edges on one shard. A single server keeps to them too,
// so that its data can move there.

/** The key for a new document in a smart collection: the user's own if it fits, else one built on `generate`. */
export function smartKey(
  { type, sharding }: CollectionSettings,
  document: ValueObject,
  given: string | undefined,
  generate: () => string,
): string {
  const attribute = sharding?.smartGraphAttribute;
  if (type === "document") {
    if (!attribute) return given ?? generate();
    const value = getAttribute(document, attribute);
    if (typeof value !== "string") throw new EngineError(ERRORS.noSmartGraphAttribute);
    if (given !== undefined && !given.startsWith(`${value}:`)) throw new EngineError(ERRORS.keyNotPrefixed);
    return given ?? `${value}:${generate()}`;
  }
  const [from, to] = attribute ? [shardValue(document._from), shardValue(document._to)] : [];
  if (sharding?.isDisjoint && from && to && from !== to) throw new EngineError(ERRORS.nonDisjointEdge);
  const [prefix, suffix] = [from ? `${from}:` : "", to ? `:${to}` : ""];
  if (given === undefined) return prefix + generate() + suffix;
  if (attribute && given.startsWith(prefix) && given.endsWith(suffix)) return given;
  throw new EngineError(ERRORS.mustNotSpecifyKey);
}

export function checkSmartChange(
  { type, sharding }: CollectionSettings,
  old: StoredDocument,
  changed: StoredDocument,
): void {
  const attribute = sharding?.smartGraphAttribute;
  const fixedPart = (document: StoredDocument): Value | undefined => {
    if (type === "document") return attribute && getAttribute(document, attribute);
    const ends = [document._from, document._to];
    return (attribute ? ends.map(shardValue) : ends).join(" ");
  };
  if (fixedPart(old) !== fixedPart(changed)) throw new EngineError(ERRORS.mustNotChangeShardingAttributes);
}

/** A vertex of a satellite collection has none. */
function shardValue(id: Value | undefined): string | undefined {
  return isDocumentId(id) ? /^([^:]*):/.exec(splitDocumentId(id)[1])?.[1] : undefined;
}
