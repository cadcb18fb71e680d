import type { IndexRange } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { getAttribute, isObject, type StoredDocument, type Value } from "@/engine/core/value";
import { HIGHEST, type Ordering, type Range, SEPARATOR } from "@/engine/storage/rows";
import { valuePosition } from "@/engine/storage/value-position";
import { fieldNames, type IndexDefinition, isPersistent } from "./index-definition";

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** Positions hold both ends and the key, so a traversal that needs no more never reads the edge. */
export function edgeOrdering(id: number, near: "_from" | "_to"): Ordering {
  const far = near === "_from" ? "_to" : "_from";
  return { id, positions: (edge) => [`${edge[near]}${SEPARATOR}${edge[far]}${SEPARATOR}${edge._key}`] };
}

export function uniqueViolation(name: string, type: string, fields: string[], key: string): EngineError {
  const index = `in index ${name} of type ${type} over '${fields.join(", ")}'`;
  return new EngineError(
    ERRORS.uniqueConstraintViolated,
    `unique constraint violated - ${index}; conflicting key: ${key}`,
  );
}

/** Undefined for the types that are only recorded. */
export function indexOrdering(id: number, name: string, definition: IndexDefinition): Ordering | undefined {
  const fields = fieldNames(definition);
  if (definition.type === "ttl") return expiryOrdering(id, fields[0]!.split("."));
  if (!isPersistent(definition)) return undefined;
  const readers = fields.map((field, at) => fieldReader(field, at === 0));
  const clash = (key: string): EngineError => uniqueViolation(name, definition.type, fields, key);
  const positions = (document: StoredDocument): string[] => {
    let prefixes = [""];
    for (const read of readers) {
      const values = read(document).filter((value) => value !== null || !definition.sparse);
      prefixes = prefixes.flatMap((prefix) => values.map((value) => prefix + valuePosition(value)));
    }
    const distinct = prefixes.length > 1 ? [...new Set(prefixes)] : prefixes;
    if (definition.unique && !definition.deduplicate && distinct.length < prefixes.length)
      throw clash(document._key);
    return distinct.map((prefix) => prefix + SEPARATOR + document._key);
  };
  return { id, positions, clash: definition.unique ? clash : undefined };
}

export function positionRange({ equal, lower, upper, descending }: IndexRange): Range {
  const prefix = equal.map(valuePosition).join("");
  return {
    low: prefix + (lower ? valuePosition(lower.value) + (lower.inclusive ? "" : HIGHEST) : ""),
    high: prefix + (upper ? valuePosition(upper.value) + (upper.inclusive ? HIGHEST : "") : HIGHEST),
    descending,
  };
}

function fieldReader(field: string, isFirst: boolean): (document: StoredDocument) => Value[] {
  const [path, inner] = field.split("[*]").map((part) => part.split(".").filter(Boolean));
  if (!inner) return (document) => [valueAt(document, path!)];
  return (document) => {
    const list = valueAt(document, path!);
    if (Array.isArray(list) && list.length > 0) return list.map((item) => valueAt(item, inner));
    // A lookup by the earlier fields alone must still find the document.
    return isFirst ? [] : [null];
  };
}

function valueAt(start: Value, path: string[]): Value {
  let value = start;
  for (const name of path) value = isObject(value) ? (getAttribute(value, name) ?? null) : null;
  return value;
}

function expiryOrdering(id: number, path: string[]): Ordering {
  return {
    id,
    positions(document) {
      const seconds = secondsOf(valueAt(document, path));
      return seconds >= 0 ? [valuePosition(seconds) + SEPARATOR + document._key] : [];
    },
  };
}

/** A date with no offset is in UTC. */
function secondsOf(value: Value): number {
  if (typeof value === "number") return value;
  const parts = typeof value === "string" && ISO_DATE.exec(value);
  if (!parts) return NaN;
  return Date.parse(`${parts[0].slice(0, 10)}T${parts[1] ?? "00:00"}${parts[2] ?? "Z"}`) / 1000;
}
