import { Validator, type OutputUnit, type Schema } from "@cfworker/json-schema";
import {
  getAttribute,
  isJsonObject,
  stringifyJson,
  type Json,
  type JsonObject,
} from "@/lib/domain/json/exact-json";
import { DATE_PATTERN } from "@/lib/domain/text/date-pattern";
import { omit, SYSTEM_ATTRIBUTES } from "./document";

export interface SchemaProblem {
  /** Empty where the document as a whole is at fault. */
  path: string[];
  /** Follows the attribute's name: "must be a number". */
  message: string;
}

const TYPE_WORDS: Record<string, string> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  null: "null",
};

/** By keyword, from its value and the schema that holds it. A keyword that only passes on others' errors has none. */
const WORDS: Record<string, (value: Json, schema: JsonObject) => string> = {
  type: (types) =>
    `must be ${[types]
      .flat()
      .map((type) => TYPE_WORDS[String(type)])
      .join(" or ")}`,
  enum: (values) =>
    `must be one of ${[values]
      .flat()
      .map((value) => stringifyJson(value))
      .join(", ")}`,
  minimum: (limit, { exclusiveMinimum }) => `must be ${exclusiveMinimum ? "more than" : "at least"} ${limit}`,
  maximum: (limit, { exclusiveMaximum }) => `must be ${exclusiveMaximum ? "less than" : "at most"} ${limit}`,
  multipleOf: (factor) => (factor === 1 ? "must be a whole number" : `must be a multiple of ${factor}`),
  minLength: (length) => (length === 1 ? "must not be empty" : `must have at least ${length} characters`),
  maxLength: (length) => `must have at most ${length} characters`,
  pattern: (pattern) => `must match the pattern ${pattern}`,
  format: (format) => `must be a valid ${format}${format === "date" ? ", as YYYY-MM-DD" : ""}`,
  minItems: (count) => `must have at least ${count} ${count === 1 ? "item" : "items"}`,
  maxItems: (count) => `must have at most ${count} ${count === 1 ? "item" : "items"}`,
  uniqueItems: () => "must not hold the same item twice",
  minProperties: (count) => `must have at least ${count} attributes`,
  maxProperties: (count) => `must have at most ${count} attributes`,
  anyOf: () => "must fit one of the forms that the schema allows",
  oneOf: () => "must fit exactly one of the forms that the schema allows",
  not: () => "must not have a value that the schema rules out",
};

/** The validator knows no bigint, and would take inherited names such as `constructor` for attributes. */
function plain(value: Json): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (!isJsonObject(value)) return typeof value === "bigint" ? Number(value) : value;
  const entries = Object.entries(value).map(([name, inner]) => [name.toWellFormed(), plain(inner)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

function segmentsOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((part) => decodeURI(part).replaceAll("~1", "/").replaceAll("~0", "~"));
}

function schemaAt(root: JsonObject, segments: string[]): JsonObject {
  const found = segments.reduce<Json | undefined>((schema, name) => {
    if (Array.isArray(schema)) return schema[Number(name)];
    const inner = isJsonObject(schema) ? getAttribute(schema, name) : undefined;
    return name === "$ref" && typeof inner === "string" ? schemaAt(root, segmentsOf(inner)) : inner;
  }, root);
  return isJsonObject(found) ? found : {};
}

function problemOf(
  rule: JsonObject,
  { keyword, keywordLocation, instanceLocation, error }: OutputUnit,
): SchemaProblem[] {
  const path = segmentsOf(instanceLocation);
  const schema = schemaAt(rule, segmentsOf(keywordLocation).slice(0, -1));
  const name = /"(.*)"/s.exec(error)?.[1] ?? "";
  if (keyword === "required") return [{ path: [...path, name], message: "is required" }];
  if (keyword === "additionalItems" && schema[keyword] === false)
    return [{ path, message: "has too many items" }];
  if (keyword === "dependencies") {
    const [, cause, needed] = /has "(.*)" but does not have "(.*)"/s.exec(error) ?? [];
    return needed === undefined
      ? []
      : [{ path: [...path, needed], message: `is required along with ${cause}` }];
  }
  if (keyword === "additionalProperties" && schema[keyword] === false) {
    // The validator counts a declared attribute as additional once it has failed its own rule.
    const declared = isJsonObject(schema.properties) && Object.hasOwn(schema.properties, name);
    return declared ? [] : [{ path: [...path, name], message: "is not allowed by the schema" }];
  }
  // The format fails along with it, and says the same in fewer words.
  if (keyword === "pattern" && schema.format === "date" && schema.pattern === DATE_PATTERN) return [];
  const words = WORDS[keyword];
  return words ? [{ path, message: words(schema[keyword] ?? null, schema) }] : [];
}

const validators = new WeakMap<JsonObject, Validator>();

/** Where a document fails a collection's rule (JSON Schema draft 4, blind to system attributes). Browser-safe. */
export function schemaProblems(rule: JsonObject, document: JsonObject): SchemaProblem[] {
  try {
    if (!validators.has(rule)) validators.set(rule, new Validator(plain(rule) as Schema, "4", false));
    const { valid, errors } = validators.get(rule)!.validate(plain(omit(document, SYSTEM_ATTRIBUTES)));
    const choices = errors.filter(({ keyword }) => /^(any|one)Of$/.test(keyword));
    const problems = errors
      .filter(
        (unit) => !choices.some((choice) => unit.keywordLocation.startsWith(`${choice.keywordLocation}/`)),
      )
      .flatMap((unit) => problemOf(rule, unit));
    return valid || problems.length > 0 ? problems : [{ path: [], message: "does not fit the schema" }];
  } catch {
    // A pattern or reference that only the server understands. It still checks every write.
    return [];
  }
}
