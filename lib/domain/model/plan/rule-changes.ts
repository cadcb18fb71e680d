import { isJsonObject, stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { summariseRule } from "../fields/summarise-rule";
import { fieldsIn, objectOr, type Field } from "../merge-rule";
import type { Validation } from "../model";
import type { RuleChange } from "./plan";

/** "Text · length from 2 · required" */
export function describeField({ rule, required }: Field): string {
  const { description } = objectOr(rule);
  return [summariseRule(objectOr(rule)), required && "required", description && `“${description}”`]
    .filter(Boolean)
    .join(" · ");
}

function ownPart({ properties, required, items, ...own }: JsonObject): JsonObject {
  return items === undefined || isJsonObject(items) ? own : { ...own, items };
}

function fieldChanges(path: string, before: Field | undefined, after: Field | undefined): RuleChange[] {
  const own = (field: Field | undefined): Field | undefined =>
    field && { required: field.required, rule: ownPart(objectOr(field.rule)) };
  const [was, is] = [own(before), own(after)];
  const words = [was, is].map((field) => field && describeField(field));
  // A summary only names the keywords that the form lacks, so a change to one is shown as JSON.
  const [old, now] = words[0] === words[1] ? [was, is].map((field) => stringifyJson(field?.rule)) : words;
  const change = sameJson(was, is) ? [] : [{ part: path || "The document", before: old, after: now }];
  return [...change, ...innerChanges(path, objectOr(before?.rule), objectOr(after?.rule))];
}

function innerChanges(path: string, before: JsonObject, after: JsonObject): RuleChange[] {
  const [was, is] = [fieldsIn(before), fieldsIn(after)];
  const itemsOf = ({ items }: JsonObject): Field | undefined =>
    isJsonObject(items) ? { rule: items, required: false } : undefined;
  const fields = [...new Set([...is.keys(), ...was.keys()])].flatMap((name) =>
    fieldChanges(path ? `${path}.${name}` : name, was.get(name), is.get(name)),
  );
  return itemsOf(before) || itemsOf(after)
    ? [...fields, ...fieldChanges(`${path}[]`, itemsOf(before), itemsOf(after))]
    : fields;
}

/** Each field and rule that differs between two validations. */
export function ruleChanges(before: Validation | null, after: Validation | null): RuleChange[] {
  if (!before || !after) return innerChanges("", before?.rule ?? {}, after?.rule ?? {});
  const settings = (["level", "message"] as const).filter((setting) => before[setting] !== after[setting]);
  return [
    ...fieldChanges("", { rule: before.rule, required: false }, { rule: after.rule, required: false }),
    ...settings.map((setting) => ({
      part: `The ${setting}`,
      before: before[setting] || undefined,
      after: after[setting] || undefined,
    })),
  ];
}
