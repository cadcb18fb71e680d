import { z } from "zod";
import type { ValueKind, ValueType } from "@/lib/domain/filter/value-kind";
import type { Json } from "@/lib/domain/json/exact-json";
import { binIndex, numberBounds } from "./bins";
import { dateBounds } from "./date-bounds";

export const FIRST_VALUES = 10;
export const MAX_VALUES = 1000;
/** Longer text, and lists or objects inside a list, would make neither a label nor a condition. */
export const MAX_VALUE_LENGTH = 500;
/** Whole numbers within so narrow a range read better one by one. */
const FEW_NUMBERS = 12;

export const facetOptionsSchema = z.object({
  /** For numbers and dates. Left out, the facet takes what suits. */
  view: z.enum(["values", "histogram"]).optional(),
  /** Lists only the values that contain this, ignoring case. */
  search: z.string().max(MAX_VALUE_LENGTH).default(""),
  limit: z.number().int().min(1).max(MAX_VALUES).default(FIRST_VALUES),
});
export type FacetOptions = z.output<typeof facetOptionsSchema>;

export const FIRST_FACET_OPTIONS: FacetOptions = { search: "", limit: FIRST_VALUES };

/** The values of one kind. Only numbers and dates have the rest. */
export interface KindSummary {
  kind: ValueKind;
  count: number;
  min?: number | string;
  max?: number | string;
  whole?: boolean;
}

export interface ValueCounts {
  /** The commonest first. Of lists they are the items, each counted once for each document. */
  values: { value: Json; count: number }[];
  /** How many there are to list. */
  distinct: number;
  /** Values that cannot be listed, by `MAX_VALUE_LENGTH`. */
  unlisted: number;
}

export interface FacetBin {
  from: number | string;
  to: number | string;
  count: number;
}

/** How one attribute is spread over some documents. It has values or bins, unless there is nothing to list. */
export interface Facet extends Partial<ValueCounts> {
  total: number;
  /** The commonest, which the values or bins are of. */
  type?: ValueType;
  /** Every other document. */
  rest: { kind: ValueKind; count: number }[];
  bins?: FacetBin[];
  /** Of bins of dates: how many characters of a bound matter. */
  width?: number;
}

/** A facet before its values or bins are counted. */
export interface FacetPlan {
  facet: Facet;
  listsValues?: boolean;
  bounds?: number[] | string[];
}

const KIND_ORDER: ValueKind[] = ["text", "date", "number", "boolean", "list", "object", "null", "missing"];

export function planFacet(summaries: KindSummary[], { view }: Pick<FacetOptions, "view">): FacetPlan {
  const kinds = KIND_ORDER.flatMap((kind) => summaries.filter((summary) => summary.kind === kind));
  const [main] = kinds
    .filter(({ kind }) => kind !== "null" && kind !== "missing")
    .sort((a, b) => b.count - a.count);
  const type = main?.kind as ValueType | undefined;
  const facet: Facet = {
    total: kinds.reduce((sum, { count }) => sum + count, 0),
    type,
    rest: kinds
      .filter(({ kind }) => kind !== type && !(type === "text" && kind === "date"))
      .map(({ kind, count }) => ({ kind, count })),
  };
  if (!main || type === "object") return { facet };
  if (type === "date" && view !== "values") {
    const { bounds, width } = dateBounds(String(main.min), String(main.max));
    return { facet: { ...facet, width }, bounds };
  }
  const [min, max, whole] = [Number(main.min), Number(main.max), Boolean(main.whole)];
  const areFew = min === max || (whole && max - min < FEW_NUMBERS);
  if (type === "number" && (view ? view === "histogram" : !areFew))
    return { facet, bounds: numberBounds(min, max, whole) };
  return { facet, listsValues: true };
}

/** `counts` are by number, or by the first `width` characters of a date. */
export function withBins(
  { facet, bounds = [] }: FacetPlan,
  counts: Iterable<[number | string, number]>,
): Facet {
  const bins = bounds.slice(1).map((to, index): FacetBin => ({ from: bounds[index]!, to, count: 0 }));
  const starts = bins.map(({ from }) => (typeof from === "string" ? from.slice(0, facet.width) : from));
  for (const [value, count] of counts) bins[Math.max(0, binIndex(starts, value))]!.count += count;
  return { ...facet, bins };
}
