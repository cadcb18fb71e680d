import { getAttribute, isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import type { FieldPath } from "@/lib/domain/migrations/field-path";

// The form edits a rule in place, a keyword at a time, so whatever it does not understand stays as it is.

export type { FieldPath };

export interface FieldEntry {
  name: string;
  required: boolean;
  rule: JsonObject;
}

function objectAt(rule: JsonObject, keyword: string): JsonObject {
  const value = getAttribute(rule, keyword);
  return isJsonObject(value) ? value : {};
}

export function requiredNames({ required }: JsonObject): string[] {
  return Array.isArray(required) ? required.filter((name) => typeof name === "string") : [];
}

/** The same rule with these keywords set, or removed where undefined. */
export function withKeywords(rule: JsonObject, keywords: Record<string, Json | undefined>): JsonObject {
  const entries = Object.entries({ ...rule, ...keywords });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as JsonObject;
}

/** An object's fields, including those that it only requires. */
export function fieldsOf(rule: JsonObject): FieldEntry[] {
  const [properties, required] = [objectAt(rule, "properties"), requiredNames(rule)];
  return [...new Set([...Object.keys(properties), ...required])].map((name) => ({
    name,
    required: required.includes(name),
    rule: objectAt(properties, name),
  }));
}

export function ruleAt(rule: JsonObject, path: FieldPath): JsonObject {
  return path.reduce<JsonObject>(
    (parent, name) =>
      name === null ? objectAt(parent, "items") : objectAt(objectAt(parent, "properties"), name),
    rule,
  );
}

export function changeRuleAt(
  rule: JsonObject,
  [name, ...rest]: FieldPath,
  change: (rule: JsonObject) => JsonObject,
): JsonObject {
  if (name === undefined) return change(rule);
  const child = changeRuleAt(ruleAt(rule, [name]), rest, change);
  if (name === null) return { ...rule, items: child };
  return { ...rule, properties: { ...objectAt(rule, "properties"), [name]: child } };
}

/** Puts `field` in the place of the one called `oldName`, or last. Without a field, removes that one. */
export function withField(rule: JsonObject, oldName: string, field?: FieldEntry): JsonObject {
  const replace = <T>(items: T[], at: number, added: T[]): T[] =>
    at < 0 ? [...items, ...added] : items.toSpliced(at, 1, ...added);
  const [entries, names] = [Object.entries(objectAt(rule, "properties")), requiredNames(rule)];
  const at = entries.findIndex(([name]) => name === oldName);
  const onlyRequired = at < 0 && names.includes(oldName) && field?.required && !Object.keys(field.rule)[0];
  const properties = replace(entries, at, field && !onlyRequired ? [[field.name, field.rule]] : []);
  const required = replace(names, names.indexOf(oldName), field?.required ? [field.name] : []);
  return withKeywords(rule, {
    properties: properties.length > 0 || rule.properties ? Object.fromEntries(properties) : undefined,
    // Draft 4 does not allow an empty list here.
    required: required.length > 0 ? required : undefined,
  });
}

/** "address.lines[].text" */
export function describePath(path: FieldPath): string {
  return path.map((name, index) => (name === null ? "[]" : index === 0 ? name : `.${name}`)).join("");
}
