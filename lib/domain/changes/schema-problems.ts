import { format as FORMATS, Validator, type OutputUnit, type Schema } from "@cfworker/json-schema";
import { asBytes, bytePattern } from "@/aql-language/schema/byte-patterns";
import { asDraft4 } from "@/aql-language/schema/draft-4";
import { STRING_FORMATS } from "@/aql-language/schema/string-formats";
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

function valueAt(document: Json, path: string[]): Json | undefined {
  return path.reduce<Json | undefined>(
    (value, step) =>
      Array.isArray(value)
        ? value[Number(step)]
        : isJsonObject(value)
          ? getAttribute(value, step)
          : undefined,
    document,
  );
}

function hasFormat(text: string, format: unknown): boolean {
  return STRING_FORMATS.get(format as string)?.(text) ?? true;
}

function textProblem({ format, pattern }: JsonObject, text: string): string {
  if (!hasFormat(text, format)) return `must be a valid ${format}`;
  return pattern === DATE_PATTERN
    ? "must be a valid date, as YYYY-MM-DD"
    : `must match the pattern ${pattern}`;
}

function problemOf(
  rule: JsonObject,
  document: JsonObject,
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
  if (keyword === "format") return [{ path, message: textProblem(schema, String(valueAt(document, path))) }];
  const words = WORDS[keyword];
  return words ? [{ path, message: words(schema[keyword] ?? null, schema) }] : [];
}

type Validate = (document: unknown) => ReturnType<Validator["validate"]>;

const validators = new WeakMap<JsonObject, Validate>();

/** The validator reads patterns and formats otherwise than ArangoDB, so each text's test becomes a format of ours. */
function compile(rule: JsonObject): Validate {
  const tests: Record<string, (text: string) => boolean> = {};
  let count = 0;
  const schema = asDraft4(plain(rule) as JsonObject, (part) => {
    const { pattern, format } = part;
    if (typeof pattern !== "string" && typeof format !== "string") return;
    const regex = new RegExp(typeof pattern === "string" ? bytePattern(pattern) : "");
    delete part.pattern;
    tests[(part.format = `arangodb-${count++}`)] = (text) =>
      hasFormat(text, format) && regex.test(asBytes(text));
  });
  const validator = new Validator(schema as Schema, "4", false);
  return (document) => {
    // All validators share one table of formats.
    Object.assign(FORMATS, tests);
    return validator.validate(document);
  };
}

/** Where a document fails a collection's rule (JSON Schema draft 4, blind to system attributes). Browser-safe. */
export function schemaProblems(rule: JsonObject, document: JsonObject): SchemaProblem[] {
  try {
    if (!validators.has(rule)) validators.set(rule, compile(rule));
    const { valid, errors } = validators.get(rule)!(plain(omit(document, SYSTEM_ATTRIBUTES)));
    const choices = errors.filter(({ keyword }) => /^(any|one)Of$/.test(keyword));
    const problems = errors
      .filter(
        (unit) => !choices.some((choice) => unit.keywordLocation.startsWith(`${choice.keywordLocation}/`)),
      )
      .flatMap((unit) => problemOf(rule, document, unit));
    return valid || problems.length > 0 ? problems : [{ path: [], message: "does not fit the schema" }];
  } catch {
    // A pattern or reference that only the server understands. It still checks every write.
    return [];
  }
}
