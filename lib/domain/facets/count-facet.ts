import { textOf } from "@/lib/domain/filter/dotted-attribute";
import { compare } from "@/lib/domain/filter/meets";
import { isOfType, kindOf, type ValueKind } from "@/lib/domain/filter/value-kind";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import {
  MAX_VALUE_LENGTH,
  planFacet,
  withBins,
  type Facet,
  type FacetOptions,
  type KindSummary,
  type ValueCounts,
} from "./facet";

function summarize(values: (Json | undefined)[]): KindSummary[] {
  const summaries = new Map<ValueKind, KindSummary>();
  for (const value of values) {
    const kind = kindOf(value);
    const summary = summaries.get(kind) ?? { kind, count: 0, whole: true };
    summaries.set(kind, summary);
    summary.count++;
    if (kind !== "number" && kind !== "date") continue;
    const point = kind === "date" ? String(value) : Number(value);
    if (summary.min === undefined || point < summary.min) summary.min = point;
    if (summary.max === undefined || point > summary.max) summary.max = point;
    summary.whole &&= Number.isInteger(point);
  }
  return [...summaries.values()];
}

function isListable(value: Json): boolean {
  if (typeof value === "string")
    return value.length <= MAX_VALUE_LENGTH || [...value].length <= MAX_VALUE_LENGTH;
  return value === null || typeof value !== "object";
}

function countValues(values: Json[], { search, limit }: FacetOptions): ValueCounts {
  const counts = new Map<string, { value: Json; count: number }>();
  for (const found of values) {
    for (const [key, value] of new Map([found].flat().map((item) => [stringifyJson(item), item])))
      counts.set(key, { value, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  const all = [...counts.values()];
  const listed = all
    .filter(({ value }) => isListable(value) && textOf(value).toLowerCase().includes(search.toLowerCase()))
    .sort((a, b) => b.count - a.count || compare(a.value, b.value));
  const unlisted = all.reduce((sum, { value, count }) => sum + (isListable(value) ? 0 : count), 0);
  return { values: listed.slice(0, limit), distinct: listed.length, unlisted };
}

/** What `readFacet` has the database count, for values that are already here. Undefined is a missing one. */
export function countFacet(values: (Json | undefined)[], options: FacetOptions): Facet {
  const plan = planFacet(summarize(values), options);
  const { facet } = plan;
  const usual = values.filter((value): value is Json => isOfType(value, facet.type ?? null));
  if (plan.listsValues) return { ...facet, ...countValues(usual, options) };
  if (!plan.bounds) return facet;
  return withBins(
    plan,
    usual.map((value) => [typeof value === "string" ? value.slice(0, facet.width) : Number(value), 1]),
  );
}
