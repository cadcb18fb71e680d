import { isJsonObject, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { DATE_PATTERN } from "@/lib/domain/text/date-pattern";
import { allowsNull, typeNamesOf } from "../fields/field-type";
import { fieldsOf, ruleAt } from "../fields/rule-tree";
import type { CollectionModel, Model } from "../model";
import { identifiersFor, pascalCase } from "./identifiers";

const UNTRANSLATED = [
  "$ref",
  "allOf",
  "anyOf",
  "oneOf",
  "patternProperties",
  "dependencies",
  "format",
  "uniqueItems",
  "minProperties",
  "maxProperties",
];

const FORMAT_SCHEMAS = new Map<Json | undefined, string>([
  ["date", "z.iso.date()"],
  ["date-time", "z.iso.datetime({ offset: true })"],
  ["email", "z.email()"],
]);

const literal = (value: Json | undefined): string => stringifyJson(value);

function calls(rule: JsonObject, methods: Record<string, string>): string {
  const present = Object.entries(methods).filter(([keyword]) => rule[keyword] !== undefined);
  return present.map(([keyword, method]) => `.${method}(${literal(rule[keyword])})`).join("");
}

function objectOf(rule: JsonObject, indent: string, system: string[] = []): string {
  const inner = `${indent}  `;
  const fields = fieldsOf(rule).map(({ name, required, rule: own }) => {
    const key =
      name === "__proto__" ? `[${literal(name)}]` : /^[a-z_$][\w$]*$/i.test(name) ? name : literal(name);
    const ending =
      own.default !== undefined ? `.default(${literal(own.default)})` : required ? "" : ".optional()";
    return `${key}: ${schemaOf(own, inner)}${ending}`;
  });
  const lines = [...system, ...fields].map((line) => `${inner}${line},\n`).join("");
  const others = rule.patternProperties ? true : rule.additionalProperties;
  const shape = lines ? `{\n${lines}${indent}}` : "{}";
  if (isJsonObject(others)) return `z.object(${shape}).catchall(${schemaOf(others, indent)})`;
  return `z.${others === false ? "strictObject" : "looseObject"}(${shape})`;
}

function schemaOfType(type: Json, rule: JsonObject, indent: string): string {
  switch (type) {
    case "string": {
      const implied = rule.format === "date" && rule.pattern === DATE_PATTERN;
      const pattern =
        rule.pattern === undefined || implied ? "" : `.regex(new RegExp(${literal(rule.pattern)}))`;
      return `${FORMAT_SCHEMAS.get(rule.format) ?? "z.string()"}${calls(rule, { minLength: "min", maxLength: "max" })}${pattern}`;
    }
    case "number":
    case "integer": {
      const whole = type === "integer" || rule.multipleOf === 1;
      const limits = {
        minimum: rule.exclusiveMinimum ? "gt" : "min",
        maximum: rule.exclusiveMaximum ? "lt" : "max",
      };
      const step = rule.multipleOf === 1 ? "" : calls(rule, { multipleOf: "multipleOf" });
      return `z.number()${whole ? ".int()" : ""}${step}${calls(rule, limits)}`;
    }
    case "array":
      return `z.array(${schemaOf(ruleAt(rule, [null]), indent)})${calls(rule, { minItems: "min", maxItems: "max" })}`;
    case "object":
      return objectOf(rule, indent);
    default:
      return type === "boolean" ? "z.boolean()" : "z.null()";
  }
}

function omissions(rule: JsonObject): string {
  const hasFormat = typeNamesOf(rule).includes("string") && FORMAT_SCHEMAS.has(rule.format);
  const left = UNTRANSLATED.filter(
    (keyword) => rule[keyword] !== undefined && !(keyword === "format" && hasFormat),
  );
  return left.length > 0 ? ` /* only the database checks ${left.join(", ")} */` : "";
}

function schemaOf(rule: JsonObject, indent: string): string {
  const types = typeNamesOf(rule);
  const choices = Array.isArray(rule.enum) ? rule.enum.filter((choice) => choice !== null) : [];
  let options = types
    .filter((type) => type !== "null" || types.length === 1)
    .map((type) => schemaOfType(type, rule, indent));
  if (choices.length > 0 && choices.every((choice) => typeof choice !== "object")) {
    const texts = choices.every((choice) => typeof choice === "string");
    options = [`z.${texts ? "enum" : "literal"}([${choices.map(literal).join(", ")}])`];
  }
  if (options.length === 0)
    return `z.unknown()${allowsNull(rule) ? "" : ".refine((value) => value !== null)"}${omissions(rule)}`;
  const schema = options.length === 1 ? options[0] : `z.union([${options.join(", ")}])`;
  return `${schema}${allowsNull(rule) ? ".nullable()" : ""}${omissions(rule)}`;
}

function systemFields({ type, from, to }: CollectionModel): string[] {
  const idIn = (names: string[]): string =>
    `z.templateLiteral([z.enum([${names.map(literal).join(", ")}]), "/", z.string()])`;
  return [
    ...["_key", "_id", "_rev"].map((name) => `${name}: z.string().optional()`),
    ...(type === "edge" ? [`_from: ${idIn(from)}`, `_to: ${idIn(to)}`] : []),
  ];
}

/** A zod 4 schema and a type for each collection. */
export function generateTypeScript({ graph, collections }: Model): string {
  const names = identifiersFor(
    collections.map(({ name }) => name),
    pascalCase,
    [],
  );
  const blocks = collections.map((collection) => {
    const type = names.get(collection.name) ?? "";
    const constant = `${type.charAt(0).toLowerCase()}${type.slice(1)}Schema`;
    const rule = collection.schema?.rule ?? {};
    return [
      `export const ${constant} = ${objectOf(rule, "", systemFields(collection))}${omissions(rule)};`,
      `export type ${type} = z.infer<typeof ${constant}>;`,
    ].join("\n");
  });
  const header = `// Generated by Edgewise from the model of ${graph?.name}. Needs zod 4.\nimport { z } from "zod";`;
  return `${[header, ...blocks].join("\n\n")}\n`;
}
