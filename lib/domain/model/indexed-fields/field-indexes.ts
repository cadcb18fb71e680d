import type { JsonObject } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { isSearchIndex, searchableFields, withSearchable } from "@/lib/domain/model/search-index";
import { satisfies, sortIndexes, tidyIndex } from "../indexes";
import type { IndexModel } from "../model";
import { allowsNull } from "../fields/field-type";
import { indexFieldOf, indexFieldsIn, pathsIn } from "./known-fields";
import { requiredNames, ruleAt, type FieldPath } from "../fields/rule-tree";

/** A collection's rule and indexes as drafted, with the indexes that the database has. */
export interface IndexedRule {
  rule: JsonObject;
  indexes: IndexModel[];
  applied: IndexModel[];
}

export interface FieldRename {
  from: FieldPath;
  to: FieldPath;
}

function makesUnique({ type, unique, fields }: IndexModel, field: string | undefined): boolean {
  return type === "persistent" && unique === true && fields.length === 1 && fields[0] === field;
}

/** Whether a valid document may have no value there. A unique index that is not sparse would take only one such. */
function isOptional(rule: JsonObject, path: FieldPath): boolean {
  return path.some((name, at) => {
    const parent = ruleAt(rule, path.slice(0, at));
    return name === null || !requiredNames(parent).includes(name) || allowsNull(ruleAt(parent, [name]));
  });
}

export function isUnique(indexes: IndexModel[], path: FieldPath): boolean {
  return indexes.some((index) => makesUnique(index, indexFieldOf(path)));
}

export function withUnique(
  { rule, indexes, applied }: IndexedRule,
  path: FieldPath,
  unique: boolean,
): IndexModel[] {
  const field = indexFieldOf(path);
  if (field === undefined || unique === isUnique(indexes, path)) return indexes;
  if (!unique) return indexes.filter((index) => !makesUnique(index, field));
  const sparse = isOptional(rule, path);
  // Ticking again brings back the index that exists, so that the plan does not rebuild it.
  const existing = applied.find((index) => makesUnique(index, field) && (index.sparse === true || !sparse));
  return sortIndexes([
    ...indexes,
    existing ?? tidyIndex({ type: "persistent", fields: [field], unique, sparse }),
  ]);
}

export function isSearchable(indexes: IndexModel[], path: FieldPath): boolean {
  return searchableFields(indexes).some((field) => field === indexFieldOf(path));
}

export function withSearchableField(
  indexes: IndexModel[],
  path: FieldPath,
  searchable: boolean,
): IndexModel[] {
  const field = indexFieldOf(path);
  if (field === undefined) return indexes;
  const others = searchableFields(indexes).filter((other) => other !== field);
  return sortIndexes(withSearchable(indexes, searchable ? [...others, field] : others));
}

function renamedPath(path: FieldPath, rename?: FieldRename): FieldPath {
  const inside = rename && sameJson(path.slice(0, rename.from.length), rename.from);
  return inside ? [...rename.to, ...path.slice(rename.from.length)] : path;
}

/**
 * The indexes once the rule has become `next`. Drafted ones follow a renamed field, and go with a removed one that is
 * their only field. Applied ones stay, as a rule changes no document.
 */
export function indexesFollowing(
  { rule, indexes, applied }: IndexedRule,
  next: JsonObject,
  rename?: FieldRename,
): IndexModel[] {
  const paths = new Map<unknown, FieldPath>(pathsIn(rule).map((path) => [indexFieldOf(path), path]));
  const remaining = new Set<unknown>(indexFieldsIn(next));
  const followed = indexes.flatMap((index): IndexModel[] => {
    const isApplied = applied.some((other) => satisfies(other, index));
    const moved = isApplied ? undefined : rename;
    const fields = index.fields.map((field) => {
      const path = paths.get(field);
      return (path && indexFieldOf(renamedPath(path, moved))) ?? field;
    });
    if (isSearchIndex(index)) {
      // Each tick stands alone, so only the new ones follow the rule.
      const kept = searchableFields([index]).flatMap((field) => {
        const path = paths.get(field);
        if (!path || searchableFields(applied).includes(field)) return field;
        const name = indexFieldOf(renamedPath(path, rename));
        return name !== undefined && remaining.has(name) ? name : [];
      });
      return withSearchable([], kept);
    }
    const only = fields.length === 1 ? paths.get(index.fields[0]) : undefined;
    if (only && !remaining.has(fields[0])) return isApplied ? [index] : [];
    if (!only || !makesUnique(index, indexFieldOf(only))) return [{ ...index, fields }];
    const [was, sparse] = [isOptional(rule, only), isOptional(next, renamedPath(only, moved))];
    // A sparse index serves a required field too, so one that exists is not rebuilt for that.
    const follows = was !== sparse && (sparse || !isApplied);
    return [follows ? tidyIndex({ ...index, fields, sparse }) : { ...index, fields }];
  });
  return sortIndexes(
    followed.filter((index, at) => followed.findIndex((other) => sameJson(other, index)) === at),
  );
}
