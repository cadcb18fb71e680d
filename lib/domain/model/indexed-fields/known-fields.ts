import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import { nearestName } from "@/lib/domain/text/nearest-name";
import type { CollectionModel } from "../model";
import { fieldTypeOf } from "../fields/field-type";
import { fieldsOf, ruleAt, type FieldEntry, type FieldPath } from "../fields/rule-tree";

/** As an index names it: "lines[*].sku". An index cannot name a field with a dot, or look into two lists. */
export function indexFieldOf(path: FieldPath): string | undefined {
  const lists = path.filter((name) => name === null).length;
  if (lists > 1 || path.some((name) => name !== null && /^$|\.|\[\*]|^:|:$/.test(name))) return undefined;
  return path.map((name, at) => (name === null ? "[*]" : at === 0 ? name : `.${name}`)).join("");
}

/** Every field that a rule names, at any depth. */
export function pathsIn(rule: JsonObject, parent: FieldPath = []): FieldPath[] {
  const names = [...(fieldTypeOf(rule) === "array" ? [null] : []), ...fieldsOf(rule).map(({ name }) => name)];
  const branches = [rule.allOf, rule.anyOf, rule.oneOf].flat().filter(isJsonObject);
  return [
    ...names.flatMap((name) => [[...parent, name], ...pathsIn(ruleAt(rule, [name]), [...parent, name])]),
    ...branches.flatMap((branch) => pathsIn(branch, parent)),
  ];
}

export function indexFieldsIn(rule: JsonObject): string[] {
  return [...new Set(pathsIn(rule).flatMap((path) => indexFieldOf(path) ?? []))];
}

/** What an index of a collection can name, by where that is known from. No name is in two lists. */
export type KnownFields = Record<"rule" | "data" | "system", string[]>;

export function knownFields({ schema, type }: CollectionModel, seen: FieldEntry[] = []): KnownFields {
  const system = ["_key", ...(type === "edge" ? END_ATTRIBUTES : [])];
  const rule = indexFieldsIn(schema?.rule ?? {}).filter((name) => !system.includes(name));
  const properties = Object.fromEntries(seen.map((field) => [field.name, field.rule]));
  return { rule, data: indexFieldsIn({ properties }).filter((name) => !rule.includes(name)), system };
}

export function isKnownField(name: string, known: KnownFields): boolean {
  return ["_id", "_rev", ...Object.values(known).flat()].includes(name);
}

/** " Did you mean “email”?", or nothing. */
export function didYouMean(name: string, known: KnownFields): string {
  const names = Object.values(known).flat();
  const bare = (field: string): string => field.replaceAll("[*]", "");
  const near =
    names.find((other) => bare(other) === bare(name)) ??
    nearestName(name, names) ??
    names.find((other) => other.endsWith(`.${name}`));
  return near === undefined ? "" : ` Did you mean “${near}”?`;
}
