import type { JsonObject } from "@/lib/domain/json/exact-json";
import { findByName } from "../model";
import { topFieldNameProblem } from "../fields/check-rule";
import { formOf, retyped, ruleOf } from "../fields/field-form";
import {
  indexesFollowing,
  isSearchable,
  isUnique,
  withSearchableField,
  withUnique,
  type IndexedRule,
} from "./field-indexes";
import { fieldTypeOf, isText, type FieldType } from "../fields/field-type";
import { changeRuleAt, fieldsOf, ruleAt, withField, type FieldPath } from "../fields/rule-tree";

/** Where a field is. `name` is null for a list's items, and left out for a new field. */
export interface FieldPlace {
  parent: FieldPath;
  name?: string | null;
}

/** What can be edited in place. */
export interface RowValues {
  name: string;
  type: FieldType;
  required: boolean;
  unique: boolean;
  searchable: boolean;
}

export function fieldRuleAt(rule: JsonObject, { parent, name }: FieldPlace): JsonObject {
  return name === undefined ? { type: "string" } : ruleAt(rule, [...parent, name]);
}

export function rowValuesAt({ rule, indexes }: IndexedRule, place: FieldPlace): RowValues {
  const { parent, name } = place;
  return {
    name: name ?? "",
    type: fieldTypeOf(fieldRuleAt(rule, place)),
    required: findByName(fieldsOf(ruleAt(rule, parent)), name ?? undefined)?.required ?? false,
    unique: name !== undefined && isUnique(indexes, [...parent, name]),
    searchable: name !== undefined && isSearchable(indexes, [...parent, name]),
  };
}

/** Why the field at this place cannot be given that name. */
export function fieldNameProblem(
  rule: JsonObject,
  { parent, name }: FieldPlace,
  newName: string,
): string | undefined {
  if (name === null || newName === name) return undefined;
  if (newName === "") return "Enter a name.";
  if (findByName(fieldsOf(ruleAt(rule, parent)), newName)) return "Another field has this name.";
  return parent.length === 0 ? topFieldNameProblem(newName) : undefined;
}

/** A search index has only the words of texts, and refuses a list or an object. */
export function canBeSearchable(type: FieldType): boolean {
  return isText(type) || type === "any" || type === "mixed";
}

/** Adds or changes the field, with its place in the unique and search indexes. */
export function withRow(current: IndexedRule, place: FieldPlace, values: RowValues): IndexedRule {
  const { parent, name } = place;
  const original = fieldRuleAt(current.rule, place);
  const form = retyped(formOf(original), values.type);
  // What had no rule at all, such as a new list's items, starts like a new field.
  const isFirstType = Object.keys(original).length === 0 && values.type !== "any";
  const own = ruleOf({ ...form, notNull: form.notNull || isFirstType }, original);
  const path = [...parent, name === null ? null : values.name];
  const rule =
    name === null
      ? changeRuleAt(current.rule, path, () => own)
      : changeRuleAt(current.rule, parent, (each) =>
          withField(each, name ?? values.name, { name: values.name, required: values.required, rule: own }),
        );
  const rename = typeof name === "string" ? { from: [...parent, name], to: path } : undefined;
  const next = { ...current, rule, indexes: indexesFollowing(current, rule, rename) };
  const before = rowValuesAt(current, place);
  const searchable = values.searchable && (values.type === before.type || canBeSearchable(values.type));
  if (values.unique !== before.unique) next.indexes = withUnique(next, path, values.unique);
  if (searchable !== before.searchable) next.indexes = withSearchableField(next.indexes, path, searchable);
  return next;
}

export function withoutRow(current: IndexedRule, parent: FieldPath, name: string): IndexedRule {
  const rule = changeRuleAt(current.rule, parent, (own) => withField(own, name));
  return { ...current, rule, indexes: indexesFollowing(current, rule) };
}
