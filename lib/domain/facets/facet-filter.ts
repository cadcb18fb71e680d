import { sameValue } from "@/lib/domain/changes/edits";
import { OPERATORS, type Condition } from "@/lib/domain/filter/condition";
import { textOf } from "@/lib/domain/filter/dotted-attribute";
import type { ValueKind } from "@/lib/domain/filter/value-kind";
import type { Json } from "@/lib/domain/json/exact-json";
import type { Facet, FacetBin, FacetOptions } from "./facet";

// How a click in a facet changes a filter. A facet is named by its attribute's path.

export function isAbout(condition: Condition, path: string[]): boolean {
  return sameValue(condition.path, path);
}

/** One of a facet's rows, which exclude each other: some values, null or missing. */
function isChoice(condition: Condition, path: string[]): boolean {
  return isAbout(condition, path) && ["==", "in", "unset"].includes(condition.is);
}

/** The filter that a facet counts under. Its own choice is left out, so that other values can be added to it. */
export function countingFilter(filter: Condition[], path: string[]): Condition[] {
  return filter.filter((condition) => !isChoice(condition, path));
}

/** The values, or the items of lists, that the filter asks for. */
export function chosenValues(filter: Condition[], path: string[], { type }: Facet): Json[] {
  return filter.flatMap(({ is, value = null, ...condition }) => {
    if (!sameValue(condition.path, path)) return [];
    if (type === "list") return is === "has" ? [value] : [];
    return is === "in" && Array.isArray(value) ? value : is === "==" && value !== null ? [value] : [];
  });
}

/** A document has one value, so chosen values are alternatives. A list must hold every chosen item. */
export function togglingValue(filter: Condition[], path: string[], facet: Facet, value: Json): Condition[] {
  const before = chosenValues(filter, path, facet);
  const others = before.filter((chosen) => !sameValue(chosen, value));
  const values = others.length < before.length ? others : [...before, value];
  const kept = countingFilter(filter, path);
  if (facet.type === "list") {
    const unrelated = kept.filter((condition) => !(isAbout(condition, path) && condition.is === "has"));
    return [...unrelated, ...values.map((item): Condition => ({ path, is: "has", value: item }))];
  }
  if (values.length === 0) return kept;
  return [
    ...kept,
    values.length === 1 ? { path, is: "==", value: values[0] } : { path, is: "in", value: values },
  ];
}

function conditionsFor(path: string[], kind: ValueKind): Condition[] {
  if (kind === "missing") return [{ path, is: "unset" }];
  if (kind === "null") return [{ path, is: "==", value: null }];
  return [{ path, is: "type", value: kind }];
}

export function isKindChosen(filter: Condition[], path: string[], kind: ValueKind): boolean {
  return conditionsFor(path, kind).every(({ is, value }) =>
    filter.some((other) => isAbout(other, path) && other.is === is && sameValue(other.value, value)),
  );
}

/** For a row of the facet's `rest`. */
export function togglingKind(
  filter: Condition[],
  path: string[],
  facet: Facet,
  kind: ValueKind,
): Condition[] {
  const kept = countingFilter(filter, path);
  if (isKindChosen(filter, path, kind)) return kept;
  const hasDates = facet.type === "date" || facet.rest.some((row) => row.kind === "date");
  const noDates: Condition[] = kind === "text" && hasDates ? [{ path, is: "not type", value: "date" }] : [];
  return [...kept, ...conditionsFor(path, kind), ...noDates];
}

/** Narrows the filter to these neighbouring bins. */
export function withinBins(filter: Condition[], path: string[], facet: Facet, bins: FacetBin[]): Condition[] {
  let [from, to] = [bins[0]!.from, bins.at(-1)!.to];
  const kept = countingFilter(filter, path).filter((condition) => {
    const { is, value } = condition;
    if (!isAbout(condition, path) || typeof value !== typeof from || (is !== ">=" && is !== "<")) return true;
    // The outer bins may reach past an earlier range.
    const bound = value as typeof from;
    if (is === ">=" && bound > from) from = bound;
    if (is === "<" && bound < to) to = bound;
    return false;
  });
  // Text that is no date can sort between two dates.
  const onlyDates = facet.type === "date" && facet.rest.some(({ kind }) => kind === "text");
  return [
    ...kept,
    ...(onlyDates ? conditionsFor(path, "date") : []),
    { path, is: ">=", value: from },
    { path, is: "<", value: to },
  ];
}

/** Such as "≥ 30 and < 40". Empty if the filter sets the attribute no bound. */
export function describeRange(filter: Condition[], path: string[]): string {
  return filter
    .filter((condition) => isAbout(condition, path) && [">", ">=", "<", "<="].includes(condition.is))
    .map(({ is, value = null }) => `${OPERATORS[is]} ${textOf(value)}`)
    .join(" and ");
}

/** A range stays a histogram, however few values are left in it, unless the user asks for the values. */
export function viewUnder(filter: Condition[], path: string[], { view }: FacetOptions): FacetOptions["view"] {
  return view ?? (describeRange(filter, path) ? "histogram" : undefined);
}
