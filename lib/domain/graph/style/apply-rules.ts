import { pathLabel } from "@/lib/domain/changes/edits";
import { isComplete, OPERATORS, takesValue } from "@/lib/domain/filter/condition";
import { numberOf, textOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import { meets } from "@/lib/domain/filter/meets";
import { stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { sameJson } from "@/lib/domain/json/same-json";
import { MEASURES, type MeasureName } from "../measures/measure-names";
import { collectionOf, type Graph } from "../scene/graph";
import { assignColors, isScaleOf, MAX_COLORED_VALUES } from "./color-scales";
import type { ColorScale, StyleRule } from "./graph-style";

/** What is known about the drawn documents beyond their ids. */
interface Facts {
  /** Each has at least the attributes that the style names. */
  documents: ReadonlyMap<string, JsonObject>;
  measures: Partial<Record<MeasureName, { values: ReadonlyMap<string, number> }>>;
  /** The colours that values have had so far. */
  scales?: ColorScale[];
}

/** What the colours of a rule stand for. */
export interface ColorKey {
  title: string;
  entries: { label: string; color: string }[];
}

export interface RuleEffects {
  colors: Map<string, string>;
  /** Multiples of the usual size. */
  sizes: Map<string, number>;
  keys: ColorKey[];
  /** The scales to keep from now on, if any has changed. */
  scales?: ColorScale[];
}

const RAMP = ["#5aa9c9", "#4f86d6", "#7a63d1", "#b850ad", "#dc4f5f", "#e0752d"];
export const OTHER_COLOR = "#8b8f9a";
const NO_VALUE_COLOR = "#b9bdc7";
const MAX_SCALES = 20;
const SIZES = [0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.7, 2];

type Range = [low: number, high: number];

function numbersIn(values: Map<string, Json>): [string, number][] {
  return [...values].flatMap(([id, value]) => (numberOf(value) === undefined ? [] : [[id, Number(value)]]));
}

function rangeOf(numbers: [string, number][]): Range {
  return numbers.reduce<Range>(
    ([low, high], [, value]) => [Math.min(low, value), Math.max(high, value)],
    [Infinity, -Infinity],
  );
}

/** Spreads a range over `steps`, by area so that a few large numbers do not flatten the rest. */
function stepOf<T>(value: number, [low, high]: Range, steps: T[]): T {
  const share = high > low ? Math.sqrt(Math.max(0, Math.min(1, (value - low) / (high - low)))) : 0.3;
  return steps[Math.round(share * (steps.length - 1))] as T;
}

type Coloring = Pick<ColorScale, "colors" | "range"> & Pick<ColorKey, "entries">;

function colorByGroup(values: Map<string, Json>, colors: Map<string, string>, given?: ColorScale): Coloring {
  const counts = new Map<string, number>();
  for (const value of values.values()) counts.set(textOf(value), (counts.get(textOf(value)) ?? 0) + 1);
  const commonest = [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).map(([label]) => label);
  const chosen = new Map(assignColors(commonest, given?.colors));
  for (const [id, value] of values) colors.set(id, chosen.get(textOf(value)) ?? OTHER_COLOR);
  const entries = commonest.flatMap((label) =>
    chosen.has(label) ? { label, color: chosen.get(label)! } : [],
  );
  if (entries.length < counts.size) entries.push({ label: "others", color: OTHER_COLOR });
  return { entries, colors: [...chosen] };
}

function colorByAmount(values: Map<string, Json>, colors: Map<string, string>, given?: ColorScale): Coloring {
  const numbers = numbersIn(values);
  const drawn = rangeOf(numbers);
  const range = given?.range ?? drawn;
  for (const [id, value] of numbers) colors.set(id, stepOf(value, range, RAMP));
  const brief = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
  const entries = [
    { label: brief(range[0]) + (drawn[0] < range[0] ? " or less" : ""), color: RAMP[0] ?? OTHER_COLOR },
    { label: brief(range[1]) + (drawn[1] > range[1] ? " or more" : ""), color: RAMP.at(-1) ?? OTHER_COLOR },
  ];
  return { entries, range };
}

export function applyRules(
  graph: Graph,
  rules: StyleRule[],
  { documents, measures, scales = [] }: Facts,
): RuleEffects {
  const effects: RuleEffects = { colors: new Map(), sizes: new Map(), keys: [] };
  for (const rule of rules) {
    const ids = [...graph[rule.kind === "measure" ? "vertices" : rule.on].keys()];
    if (rule.kind === "when") {
      const { collection, path, is, value = "" } = rule.condition;
      if (!isComplete(rule.condition)) continue;
      for (const id of ids) {
        if (
          (collection && collectionOf(id) !== collection) ||
          !documents.has(id) ||
          !meets(documents.get(id), rule.condition)
        )
          continue;
        effects.colors.set(id, rule.color);
        if (rule.size) effects.sizes.set(id, rule.size);
      }
      // In quotes, so that the text "7" does not look like the number.
      const compared = takesValue(is) ? ` ${previewOf(stringifyJson(value))}` : "";
      effects.keys.push({
        title: pathLabel(path),
        entries: [{ label: OPERATORS[is] + compared, color: rule.color }],
      });
      continue;
    }
    const read = (id: string): Json =>
      rule.kind === "measure"
        ? (measures[rule.measure]?.values.get(id) ?? null)
        : valueAt(documents.get(id), rule.attribute);
    const values = new Map(ids.map((id) => [id, read(id)] as const).filter(([, value]) => value !== null));
    if (values.size === 0) continue;
    if (rule.channel === "size") {
      const numbers = numbersIn(values);
      const range = rangeOf(numbers);
      for (const [id, value] of numbers) effects.sizes.set(id, stepOf(value, range, SIZES));
      continue;
    }
    // A measure's values change with what is drawn, so there is nothing to hold.
    const given = rule.kind === "attribute" ? scales.find(isScaleOf(rule)) : undefined;
    const amounts =
      rule.kind === "measure"
        ? !MEASURES[rule.measure].groups
        : (given?.range || new Set(values.values()).size > MAX_COLORED_VALUES) &&
          [...values.values()].every((value) => numberOf(value) !== undefined);
    const { entries, ...scale } = (amounts ? colorByAmount : colorByGroup)(values, effects.colors, given);
    // In their collection's colour, they would seem to have a value of their own.
    const holders = new Set([...values.keys()].map(collectionOf));
    const lacking = ids.filter(
      (id) => !effects.colors.has(id) && documents.has(id) && holders.has(collectionOf(id)),
    );
    if (rule.kind === "attribute" && lacking.length > 0) {
      for (const id of lacking) effects.colors.set(id, NO_VALUE_COLOR);
      entries.push({ label: "no value", color: NO_VALUE_COLOR });
    }
    effects.keys.push({
      title: rule.kind === "measure" ? `${MEASURES[rule.measure].label}, as drawn` : rule.attribute,
      entries,
    });
    if (rule.kind === "measure") continue;
    const used = { on: rule.on, attribute: rule.attribute, ...scale };
    if (!given || !sameJson(scale.colors ?? scale.range!, (amounts ? given.range : given.colors) ?? null))
      effects.scales = [...(effects.scales ?? scales).filter((other) => !isScaleOf(rule)(other)), used].slice(
        -MAX_SCALES,
      );
  }
  return effects;
}
