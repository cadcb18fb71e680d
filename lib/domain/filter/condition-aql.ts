import { aql, type Query } from "@/lib/domain/aql/aql";
import { isJsonObject, type Json } from "@/lib/domain/json/exact-json";
import { foldLetters } from "@/lib/domain/search/fold-letters";
import { textsOf } from "@/lib/domain/search/match-aql";
import type { Condition, Operator } from "./condition";
import { textOf } from "./dotted-attribute";
import { isOfTypeAql } from "./value-kind";

/** A dot is the form that an index can serve, but it takes no empty name. */
export function attributeOf(variable: Query, path: string[]): Query {
  return path.reduce(
    (parent, name) => (name === "" ? aql`${parent}[${name}]` : aql`${parent}.${name}`),
    variable,
  );
}

/** The template would take an object with certain attributes for a collection, but never looks inside a list. */
export function bound(value: Json): Query {
  return isJsonObject(value) ? aql`${[value]}[0]` : aql`${value as string}`;
}

/** What a search of the whole document looks for. */
export function searchedText(value: Json = null): string {
  return foldLetters(textOf(value));
}

export function conditionAql(variable: Query, { path, is, value = null }: Condition): Query {
  const [found, wanted] = [attributeOf(variable, path), bound(value)];
  if (path.length === 0) {
    const text = searchedText(value);
    return aql`CONTAINS(${textsOf(found, text)}, ${text})`;
  }
  const isSet = aql`HAS(${attributeOf(variable, path.slice(0, -1))}, ${path.at(-1)})`;
  // AQL holds a missing attribute to be null, and orders across types: null < 5 < "a". Nobody filtering means that.
  const equal = value === null ? aql`${found} == null AND ${isSet}` : aql`${found} == ${wanted}`;
  const alike = aql`TYPENAME(${found}) == TYPENAME(${wanted})`;
  const forms: Record<Operator, Query> = {
    "==": equal,
    "!=": aql`NOT (${equal})`,
    "<": aql`${found} < ${wanted} AND ${alike}`,
    "<=": aql`${found} <= ${wanted} AND ${alike}`,
    ">": aql`${found} > ${wanted} AND ${alike}`,
    ">=": aql`${found} >= ${wanted} AND ${alike}`,
    contains: aql`${found} != null AND CONTAINS(LOWER(${found}), LOWER(${wanted}))`,
    starts: aql`IS_STRING(${found}) AND STARTS_WITH(LOWER(${found}), LOWER(${wanted}))`,
    has: aql`IS_ARRAY(${found}) AND ${wanted} IN ${found}`,
    in: aql`${found} IN ${wanted}`,
    "not in": aql`${found} NOT IN ${wanted}`,
    type: isOfTypeAql(found, value),
    "not type": aql`NOT (${isOfTypeAql(found, value)})`,
    set: isSet,
    unset: aql`NOT ${isSet}`,
    filled: aql`${found} != null`,
    unfilled: aql`${found} == null`,
  };
  return forms[is];
}
