import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { FieldEntry } from "@/lib/domain/model/fields/rule-tree";
import type { Connection } from "@/lib/server/arango/connection";
import { withFittingSize } from "@/lib/server/arango/reply-size";
import { countDocuments } from "@/lib/server/catalogue/collections";

interface SuggestedField extends FieldEntry {
  /** How many of the sampled documents have it. */
  occurrences: number;
}

export interface FieldSuggestions {
  sampled: number;
  total: number;
  fields: SuggestedField[];
}

const SAMPLE_SIZE = 1000;
/** The sample is drawn from this many documents at most, so that a huge collection answers quickly too. */
const SCANNED = 200_000;
const MAX_FIELDS = 200;
const MAX_DEPTH = 4;

function typeOf(value: Json): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return typeof value === "bigint" ? "number" : typeof value;
}

/** The narrowest rule that the form can show and all these values pass. */
function inferRule(values: Json[], depth: number): JsonObject {
  const types = [...new Set(values.map(typeOf))].sort((a, b) => Number(a === "null") - Number(b === "null"));
  if (types.every((type) => type === "null")) return {};
  const rule: JsonObject = { type: types.length === 1 ? (types[0] as string) : types };
  if (types.filter((type) => type !== "null").length > 1) return rule;
  const whole = values.every((value) => typeof value !== "number" || Number.isInteger(value));
  if (types[0] === "number" && whole) rule.multipleOf = 1;
  if (depth >= MAX_DEPTH) return rule;
  const items = values.filter((value) => Array.isArray(value)).flat();
  if (items.length > 0) rule.items = inferRule(items, depth + 1);
  const fields = inferFields(values.filter(isJsonObject), depth + 1);
  if (fields.length > 0)
    rule.properties = Object.fromEntries(fields.map((field) => [field.name, field.rule]));
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  return required.length > 0 ? { ...rule, required } : rule;
}

function inferFields(objects: JsonObject[], depth = 0): SuggestedField[] {
  const valuesByName = new Map<string, Json[]>();
  for (const [name, value] of objects.flatMap((object) => Object.entries(object))) {
    if (!valuesByName.has(name)) valuesByName.set(name, []);
    valuesByName.get(name)?.push(value);
  }
  return [...valuesByName]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MAX_FIELDS)
    .map(([name, values]) => ({
      name,
      occurrences: values.length,
      required: values.length === objects.length,
      rule: inferRule(values, depth),
    }));
}

const GLANCE = { documents: 50, fields: 40 };

/** The fields of each collection's first few documents. One that is gone or closed meanwhile is left out. */
export async function glanceAtFields(
  db: Connection,
  collections: string[],
  signal?: AbortSignal,
): Promise<[collection: string, FieldEntry[]][]> {
  const glances = collections.map(async (name): Promise<[string, FieldEntry[]]> => {
    // Long values stay on the server: only their types are wanted.
    const query = aql`FOR document IN ${collectionRef(name)} LIMIT ${GLANCE.documents}
      LET names = SLICE(ATTRIBUTES(document, true), 0, ${GLANCE.fields})
      RETURN names[* RETURN [CURRENT, IS_NUMBER(document[CURRENT]) ? document[CURRENT] : TYPENAME(document[CURRENT])]]`;
    const rows = await db
      .query<[string, Json][]>(query, { signal })
      .catch(undefinedOn(ERROR.collectionNotFound, ERROR.forbidden));
    const blanks: JsonObject = { string: "", bool: true, array: [], object: {}, null: null };
    const sample = (rows ?? []).map((row) =>
      Object.fromEntries(
        row.map(([field, type]) => [field, typeof type === "string" ? (blanks[type] ?? null) : type]),
      ),
    );
    return [name, inferFields(sample).slice(0, GLANCE.fields)];
  });
  return Promise.all(glances);
}

export async function suggestFields(
  db: Connection,
  collection: string,
  signal?: AbortSignal,
): Promise<FieldSuggestions> {
  const total = await countDocuments(db, collection);
  const scanned = Math.max(1, Math.min(total, SCANNED));
  const sample = await withFittingSize(SAMPLE_SIZE, (size, maxBytes) =>
    db.query<JsonObject>(
      aql`FOR document IN ${collectionRef(collection)}
          LIMIT ${SCANNED}
          FILTER RAND() < ${size / scanned}
          LIMIT ${size}
          RETURN UNSET(document, "_key", "_id", "_rev", "_from", "_to")`,
      { signal, maxBytes },
    ),
  );
  return { sampled: sample.length, total, fields: inferFields(sample) };
}
