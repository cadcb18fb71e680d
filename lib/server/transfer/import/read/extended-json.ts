import { isJsonObject, setAttribute, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { FileRow } from "@/lib/domain/transfer/row";
import { notFiniteNote } from "./declared-value";
import { parseNumber } from "@/lib/domain/transfer/parse-number";
import type { Note } from "./row";

const WRAPPER = /"\$(oid|date|number|uuid|symbol)/;
/** A double holds any decimal number of so many digits. */
const EXACT_DIGITS = 15;

function dateOf(inner: Json): Json | undefined {
  if (typeof inner === "string") return inner;
  const time = isJsonObject(inner) ? inner.$numberLong : inner;
  const date = new Date(typeof time === "string" || typeof time === "number" ? Number(time) : NaN);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

/** The plain value of an object such as `{"$oid": "…"}`: null for NaN, and undefined for any other object. */
function unwrap(object: JsonObject): Json | undefined {
  const [name = "", other] = Object.keys(object);
  if (other !== undefined || !name.startsWith("$")) return undefined;
  const inner = object[name]!;
  if (name === "$date") return dateOf(inner);
  if (typeof inner !== "string") return undefined;
  if (/^\$(oid|uuid|symbol)$/.test(name)) return inner;
  if (!/^\$number(Int|Long|Double|Decimal)$/.test(name)) return undefined;
  if (/^-?(NaN|Infinity)$/.test(inner)) return null;
  const isTooFine =
    name === "$numberDecimal" && inner.replace(/e.*|\D/gi, "").replace(/^0+/, "").length > EXACT_DIGITS;
  return isTooFine ? inner : (parseNumber(inner, ".") ?? inner);
}

function plainValue(value: Json, name: string, note: Note): Json | undefined {
  if (Array.isArray(value)) return value.map((item) => plainValue(item, name, note) ?? null);
  if (!isJsonObject(value)) return value;
  const plain = unwrap(value);
  if (plain === undefined) return plainObject(value, note);
  note(
    plain === null
      ? notFiniteNote(name)
      : "MongoDB's $oid, $date and $number… were stored as plain text and numbers.",
  );
  return plain ?? undefined;
}

function plainObject(object: JsonObject, note: Note): JsonObject {
  const result: JsonObject = {};
  for (const [name, value] of Object.entries(object)) {
    const plain = plainValue(value, name, note);
    if (plain !== undefined) setAttribute(result, name, plain);
  }
  return result;
}

/** Unwraps mongoexport's values, relaxed or canonical. A row with a `_key` is ArangoDB's, and stays as it is. */
export async function* withPlainValues(
  input: AsyncIterable<FileRow[]>,
  note: Note,
): AsyncGenerator<FileRow[]> {
  for await (const rows of input) {
    for (const row of rows) {
      if (!row.document || row.document._key !== undefined || !WRAPPER.test(row.text)) continue;
      [row.document, row.isJson] = [plainObject(row.document, note), false];
    }
    yield rows;
  }
}
