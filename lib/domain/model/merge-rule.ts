import { getAttribute, isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";

export interface Versions<T> {
  base: T;
  mine: T;
  theirs: T;
}

/** Decides between two different changes to one part, named in words such as "field zip". */
export type Settle = <T>(part: string, versions: Versions<T>) => T;

/** The side that changed, or else what `bothChanged` gives. */
export function mergeValue<T>({ base, mine, theirs }: Versions<T>, bothChanged: () => T): T {
  if (sameJson(mine, base)) return theirs;
  return sameJson(theirs, base) || sameJson(theirs, mine) ? mine : bothChanged();
}

export function partOf<T, Part>(
  { base, mine, theirs }: Versions<T>,
  read: (version: T) => Part,
): Versions<Part> {
  return { base: read(base), mine: read(mine), theirs: read(theirs) };
}

export function mergeSets<T>({ base, mine, theirs }: Versions<T[]>): T[] {
  const has = (items: T[], item: T): boolean => items.some((other) => sameJson(other, item));
  const kept = theirs.filter((item) => has(mine, item) || !has(base, item));
  return [...kept, ...mine.filter((item) => !has(base, item) && !has(kept, item))];
}

export const objectOr = (value: Json | undefined): JsonObject => (isJsonObject(value) ? value : {});

/** A field is its rule together with whether its parent requires it, so removing it takes both. */
export interface Field {
  rule?: Json;
  required: boolean;
}

export function fieldsIn(rule: JsonObject): Map<string, Field> {
  const properties = objectOr(rule.properties);
  const required = Array.isArray(rule.required) ? rule.required.map(String) : [];
  const names = [...Object.keys(properties), ...required];
  return new Map(
    names.map((name) => [name, { rule: getAttribute(properties, name), required: required.includes(name) }]),
  );
}

function mergeField(field: Versions<Field | undefined>, path: string, settle: Settle): Field | undefined {
  return mergeValue(field, () => {
    const rules = partOf(field, (version) => objectOr(version?.rule));
    // Limits that were chosen for one type mean nothing for another.
    const clashes =
      !sameJson(rules.mine.type, rules.theirs.type) &&
      ![rules.mine, rules.theirs].some((rule) => field.base && sameJson(rule, rules.base));
    if (!field.mine || !field.theirs || clashes) return settle(`field ${path}`, field);
    const required =
      field.mine.required === (field.base?.required ?? false) ? field.theirs.required : field.mine.required;
    return { required, rule: mergeRule(rules, settle, path) };
  });
}

/** Merges two changes to a JSON Schema field by field, at any depth, and otherwise keyword by keyword. */
export function mergeRule(rules: Versions<JsonObject>, settle: Settle, path = ""): JsonObject {
  return mergeValue(rules, () => {
    const all = partOf(rules, fieldsIn);
    const fields = [...new Set([...all.theirs.keys(), ...all.mine.keys()])].flatMap((name) => {
      const field = mergeField(
        partOf(all, (version) => version.get(name)),
        path ? `${path}.${name}` : name,
        settle,
      );
      return field ? { name, ...field } : [];
    });
    const required = fields.filter((field) => field.required).map(({ name }) => name);
    const properties = Object.fromEntries(
      fields.flatMap(({ name, rule }) => (rule === undefined ? [] : [[name, rule]])),
    );

    function keywordOf(keyword: string): Json | undefined {
      if (keyword === "properties") return properties;
      // Draft 4 does not allow an empty list here.
      if (keyword === "required") return required.length > 0 ? required : undefined;
      const values = partOf(rules, (rule) => getAttribute(rule, keyword));
      return mergeValue(values, () =>
        keyword === "items" && isJsonObject(values.mine) && isJsonObject(values.theirs)
          ? mergeRule(partOf(values, objectOr), settle, `${path}[]`)
          : settle(`${keyword} of ${path ? `field ${path}` : "the rule"}`, values),
      );
    }
    const keywords = Object.keys({ ...rules.theirs, ...rules.mine }).map((keyword) => [
      keyword,
      keywordOf(keyword),
    ]);
    return Object.fromEntries(keywords.filter(([, value]) => value !== undefined)) as JsonObject;
  });
}
