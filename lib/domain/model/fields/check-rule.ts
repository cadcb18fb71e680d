import { Validator } from "@cfworker/json-schema";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import {
  getAttribute,
  isJsonObject,
  stringifyJson,
  type Json,
  type JsonObject,
} from "@/lib/domain/json/exact-json";
import { canonicalJson } from "@/lib/domain/json/same-json";
import { typeNamesOf } from "./field-type";
import { fieldsOf, requiredNames } from "./rule-tree";

export interface ModelProblem {
  /** The attribute names and positions that lead to the cause. */
  path: (string | number)[];
  message: string;
}

type Report = (keyword: string, message: string) => void;

const TYPES = ["string", "number", "integer", "boolean", "object", "array", "null"];
const BOUNDS = [
  ["minLength", "maxLength", "length"],
  ["minItems", "maxItems", "number of items"],
  ["minProperties", "maxProperties", "number of fields"],
  ["minimum", "maximum", "value"],
] as const;

function isNumeric(value: Json | undefined): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

function patternProblem(pattern: Json): string | undefined {
  if (typeof pattern !== "string") return "A pattern must be text.";
  try {
    new RegExp(pattern);
  } catch (error) {
    return `This is not a valid pattern: ${(error as Error).message.split(": ").at(-1)?.toLowerCase()}.`;
  }
  // The server's regular expressions are those of C++, which stop at ECMAScript 3.
  const bare = pattern.replace(/\\[^pP]/g, "").replace(/\[[^\]\\]*\]/g, "");
  return /\(\?[^:=!]|\\[pP]\{/.test(bare)
    ? "ArangoDB's patterns have no lookbehind, named groups, flags or \\p{…} classes."
    : undefined;
}

function checkBounds(rule: JsonObject, report: Report): void {
  for (const [low, high, what] of BOUNDS) {
    for (const keyword of [low, high].filter((each) => rule[each] !== undefined)) {
      const value = rule[keyword];
      if (!isNumeric(value)) report(keyword, "This must be a number.");
      else if (what !== "value" && !/^\d+$/.test(`${value}`))
        report(keyword, "This must be a whole number, 0 or more.");
    }
    const [least, most] = [rule[low], rule[high]];
    if (!isNumeric(least) || !isNumeric(most)) continue;
    const whole = rule.multipleOf === 1 || rule.type === "integer";
    const open = rule.exclusiveMinimum === true || rule.exclusiveMaximum === true;
    if (least > most) report(high, `The greatest ${what}, ${most}, is below the least, ${least}.`);
    else if (
      what === "value" &&
      ((open && least === most) || (whole && Math.ceil(Number(least)) > Number(most)))
    )
      report(high, `No allowed number lies between ${least} and ${most}.`);
  }
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (rule[flag] !== undefined && (typeof rule[flag] !== "boolean" || rule[bound] === undefined))
      report(
        flag,
        `ArangoDB reads JSON Schema draft 4, where this is true or false and goes with “${bound}”.`,
      );
  }
  if (rule.multipleOf !== undefined && !(isNumeric(rule.multipleOf) && rule.multipleOf > 0))
    report("multipleOf", "This must be a number above 0.");
}

function checkList(
  rule: JsonObject,
  keyword: string,
  report: Report,
  fits: (item: Json) => boolean,
  of: string,
): void {
  const list = keyword === "type" && typeof rule.type === "string" ? [rule.type] : rule[keyword];
  if (list === undefined) return;
  if (!Array.isArray(list) || list.length === 0)
    return report(keyword, `This must be a list of ${of}, not empty.`);
  const stray = list.find((item) => !fits(item));
  if (stray !== undefined) return report(keyword, `${stringifyJson(stray)} is not allowed here: use ${of}.`);
  const texts = list.map(canonicalJson);
  const twice = texts.find((text, index) => texts.indexOf(text) !== index);
  if (twice) report(keyword, `${twice} is listed twice.`);
}

function checkShape(rule: JsonObject, report: Report): void {
  checkBounds(rule, report);
  checkList(rule, "type", report, (name) => TYPES.includes(name as string), `types (${TYPES.join(", ")})`);
  checkList(rule, "required", report, (name) => typeof name === "string", "field names");
  checkList(rule, "enum", report, () => true, "values");
  for (const keyword of ["allOf", "anyOf", "oneOf"]) checkList(rule, keyword, report, isJsonObject, "rules");
  const patterns = Object.keys(isJsonObject(rule.patternProperties) ? rule.patternProperties : {});
  for (const fault of patterns.map(patternProblem)) if (fault) report("patternProperties", fault);
  const fault = rule.pattern === undefined ? undefined : patternProblem(rule.pattern);
  if (fault) report("pattern", fault);
  if (typeof rule.$ref === "string" && !rule.$ref.startsWith("#"))
    report("$ref", "ArangoDB does not fetch rules from elsewhere. Refer to a part of this one, with “#/…”.");
  if (rule.additionalProperties === false && patterns.length === 0) {
    const declared = isJsonObject(rule.properties) ? rule.properties : {};
    const unlisted = requiredNames(rule).find((name) => getAttribute(declared, name) === undefined);
    if (unlisted !== undefined)
      report("required", `“${unlisted}” is required, but is not among the allowed fields.`);
  }
}

/** Choices and defaults must pass their own rule. Patterns are left to the server, which can bound their cost. */
function checkValues(rule: JsonObject, report: Report): void {
  if (rule.enum === undefined && rule.default === undefined) return;
  const loosen = (text: string): Json => JSON.parse(text) as Json;
  const own = Object.entries(rule).filter(([keyword]) =>
    /^(type|enum|multipleOf|min|max|exclusive)/.test(keyword),
  );
  const validator = new Validator(loosen(stringifyJson(Object.fromEntries(own))) as object, "4");
  const fails = (value: Json): boolean => !validator.validate(loosen(stringifyJson(value))).valid;
  const impossible = Array.isArray(rule.enum) ? rule.enum.find(fails) : undefined;
  if (impossible !== undefined)
    report("enum", `The choice ${stringifyJson(impossible)} does not fit this field's type and limits.`);
  else if (rule.default !== undefined && fails(rule.default))
    report("default", `The default ${stringifyJson(rule.default)} does not fit this field's own rule.`);
}

function partsOf(rule: JsonObject, report: Report): [ModelProblem["path"], Json][] {
  return Object.entries(rule).flatMap(([keyword, value]): [ModelProblem["path"], Json][] => {
    if (["properties", "patternProperties", "definitions"].includes(keyword)) {
      if (isJsonObject(value)) return Object.entries(value).map(([name, part]) => [[keyword, name], part]);
      report(keyword, "This must be an object, with a rule for each name.");
    }
    if (["items", "allOf", "anyOf", "oneOf"].includes(keyword) && Array.isArray(value))
      return value.map((part, index) => [[keyword, index], part]);
    const optional =
      ["additionalProperties", "additionalItems"].includes(keyword) && typeof value !== "boolean";
    return optional || keyword === "items" || keyword === "not" ? [[[keyword], value]] : [];
  });
}

/** What makes a field's rule invalid in draft 4, or impossible to meet. */
export function checkFieldRule(rule: Json, path: ModelProblem["path"] = []): ModelProblem[] {
  if (!isJsonObject(rule))
    return [{ path, message: 'A rule must be an object, such as { "type": "string" }.' }];
  const faults: ModelProblem[] = [];
  const report: Report = (keyword, message) => faults.push({ path: [...path, keyword], message });
  checkShape(rule, report);
  if (faults.length === 0) checkValues(rule, report);
  const parts = partsOf(rule, report);
  return [...faults, ...parts.flatMap(([steps, part]) => checkFieldRule(part, [...path, ...steps]))];
}

export function topFieldNameProblem(name: string): string | undefined {
  return SYSTEM_ATTRIBUTES.includes(name)
    ? `Validation does not see ${name}, so it cannot have a rule.`
    : undefined;
}

/** As checkFieldRule, for the rule of a whole document. */
export function checkRule(rule: JsonObject): ModelProblem[] {
  const faults = checkFieldRule(rule);
  const types = typeNamesOf(rule);
  if (faults.length === 0 && types.length > 0 && !types.includes("object"))
    faults.push({ path: ["type"], message: "A document is an object, so no document could pass." });
  const unseen = fieldsOf(rule).find(({ name, required }) => required && topFieldNameProblem(name));
  if (unseen) {
    faults.push({
      path: ["required"],
      message: `Validation does not see ${unseen.name}, so no document could pass.`,
    });
  }
  return faults;
}

/** "schema.rule.properties.age.maximum", or with "[2]" for a position. */
export function describePlace(path: ModelProblem["path"]): string {
  return path
    .map((step, index) => (typeof step === "number" ? `[${step}]` : index ? `.${step}` : step))
    .join("");
}
