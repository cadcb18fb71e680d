import { parseJson, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { DATE_PATTERN } from "@/lib/domain/text/date-pattern";
import { checkFieldRule } from "./check-rule";
import { allowsNull, fieldTypeOf, isText, withNull, withType, type FieldType } from "./field-type";
import { withKeywords } from "./rule-tree";

/** The keywords behind the form's two limits, and what they limit. */
export const LIMITS: Partial<Record<FieldType, { least: string; most: string; of: string }>> = {
  string: { least: "minLength", most: "maxLength", of: "length" },
  email: { least: "minLength", most: "maxLength", of: "length" },
  number: { least: "minimum", most: "maximum", of: "value" },
  integer: { least: "minimum", most: "maximum", of: "value" },
  array: { least: "minItems", most: "maxItems", of: "items" },
};

/** A field's rule as it is typed. */
export interface FieldForm {
  type: FieldType;
  notNull: boolean;
  allowsOthers: boolean;
  least: string;
  most: string;
  pattern: string;
  /** One on each line. */
  choices: string;
  default: string;
  description: string;
}

type FormProblems = Partial<Record<keyof FieldForm | "rule", string>>;

function textOf(value: Json | undefined, type: FieldType): string {
  if (value === undefined) return "";
  return typeof value === "string" && isText(type) ? value : stringifyJson(value);
}

/** What is not JSON counts as text, which the rule's own check refuses where text does not fit. */
function valueOf(text: string, type: FieldType): Json | undefined {
  if (text.trim() === "") return undefined;
  if (isText(type)) return text;
  try {
    return parseJson(text);
  } catch {
    return text.trim();
  }
}

export function formOf(rule: JsonObject): FieldForm {
  const type = fieldTypeOf(rule);
  const limits = LIMITS[type];
  const choices = Array.isArray(rule.enum) ? rule.enum.filter((choice) => choice !== null) : [];
  const isUsual = type === "date" && rule.pattern === DATE_PATTERN;
  return {
    type,
    notNull: !allowsNull(rule),
    allowsOthers: rule.additionalProperties !== false,
    least: textOf(limits && rule[limits.least], "number"),
    most: textOf(limits && rule[limits.most], "number"),
    pattern: isText(type) && !isUsual ? textOf(rule.pattern, type) : "",
    choices: choices.map((choice) => textOf(choice, type)).join("\n"),
    default: textOf(rule.default, type),
    description: textOf(rule.description, "string"),
  };
}

/** The form with another type, less what was entered for values of the old one. */
export function retyped(form: FieldForm, type: FieldType): FieldForm {
  const alike = type === form.type || (LIMITS[type] && LIMITS[type].of === LIMITS[form.type]?.of);
  return { ...form, type, ...(!alike && { least: "", most: "", pattern: "", choices: "", default: "" }) };
}

/** Only what was changed in the form is written, so the rest of the rule stays exactly as it was. */
export function ruleOf(form: FieldForm, original: JsonObject): JsonObject {
  const { type } = form;
  const before = formOf(original);
  const changed = (input: keyof FieldForm): boolean => form[input] !== before[input] || type !== before.type;
  const limits = LIMITS[type];
  const choices = form.choices
    .split("\n")
    .map((line) => valueOf(line.trim(), type))
    .filter((choice) => choice !== undefined);
  const rule = withKeywords(withType(original, type), {
    ...(limits && changed("least") && { [limits.least]: valueOf(form.least, "number") }),
    ...(limits && changed("most") && { [limits.most]: valueOf(form.most, "number") }),
    ...(limits?.of === "value" && changed("least") && !form.least && { exclusiveMinimum: undefined }),
    ...(limits?.of === "value" && changed("most") && !form.most && { exclusiveMaximum: undefined }),
    ...(isText(type) &&
      changed("pattern") && { pattern: form.pattern || (type === "date" ? DATE_PATTERN : undefined) }),
    ...(type === "object" &&
      changed("allowsOthers") && { additionalProperties: form.allowsOthers && undefined }),
    ...(changed("choices") && { enum: choices.length > 0 ? choices : undefined }),
    ...(changed("default") && { default: valueOf(form.default, type) }),
    ...(changed("description") && { description: form.description || undefined }),
  });
  return changed("notNull") || changed("choices") ? withNull(rule, !form.notNull) : rule;
}

/** The faults of this rule itself, by the input that shows each; those of nested fields have their own form. */
export function faultsOf(rule: JsonObject): FormProblems {
  const limits = LIMITS[fieldTypeOf(rule)];
  const inputs = new Map<unknown, keyof FieldForm>([
    [limits?.least, "least"],
    [limits?.most, "most"],
    ["pattern", "pattern"],
    ["enum", "choices"],
    ["default", "default"],
  ]);
  const own = checkFieldRule(rule).filter(({ path }) => path.length === 1);
  return Object.fromEntries(own.map(({ path, message }) => [inputs.get(path[0]) ?? "rule", message]));
}
