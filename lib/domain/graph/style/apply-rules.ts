import { pathLabel } from "@/lib/domain/changes/edits";
import { isComplete, OPERATORS, takesValue } from "@/lib/domain/filter/condition";
import { numberOf, textOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import { meets } from "@/lib/domain/filter/meets";
import { stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { MEASURES, type MeasureName } from "../measures/measure-names";
import { collectionOf, type Graph } from "../scene/graph";
import { PALETTE } from "./collection-look";
import type { StyleRule } from "./graph-style";

/** What is known about the drawn documents beyond their ids. */
interface Facts {
  /** Each has at least the attributes that the style names. */
  documents: ReadonlyMap<string, JsonObject>;
  measures: Partial<Record<MeasureName, { values: ReadonlyMap<string, number> }>>;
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
}

const RAMP = ["#5aa9c9", "#4f86d6", "#7a63d1", "#b850ad", "#dc4f5f", "#e0752d"];
const OTHER = "#8b8f9a";
const MAX_GROUPS = PALETTE.length - 1;
/** Few distinct sizes let Cytoscape reuse its images of vertices. */
const SIZES = [0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.7, 2];

/** Spreads numbers over `steps`, by area so that a few large ones do not flatten the rest. */
function scale<T>(
  values: Map<string, Json>,
  steps: T[],
): { chosen: Map<string, T>; low: number; high: number } {
  const numbers = [...values].flatMap(([id, value]) =>
    numberOf(value) === undefined ? [] : [[id, Number(value)] as const],
  );
  const low = numbers.reduce((least, [, value]) => Math.min(least, value), Infinity);
  const high = numbers.reduce((most, [, value]) => Math.max(most, value), -Infinity);
  const stepOf = (value: number): T =>
    steps[Math.round((high > low ? Math.sqrt((value - low) / (high - low)) : 0.3) * (steps.length - 1))] as T;
  return { chosen: new Map(numbers.map(([id, value]) => [id, stepOf(value)])), low, high };
}

function colorByGroup(values: Map<string, Json>, colors: Map<string, string>): ColorKey["entries"] {
  const counts = new Map<string, number>();
  for (const value of values.values()) counts.set(textOf(value), (counts.get(textOf(value)) ?? 0) + 1);
  const commonest = [...counts].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0])).slice(0, MAX_GROUPS);
  const chosen = new Map(commonest.map(([label], index) => [label, PALETTE[index] ?? OTHER]));
  for (const [id, value] of values) colors.set(id, chosen.get(textOf(value)) ?? OTHER);
  const entries = [...chosen].map(([label, color]) => ({ label, color }));
  return counts.size > MAX_GROUPS ? [...entries, { label: "others", color: OTHER }] : entries;
}

function colorByAmount(values: Map<string, Json>, colors: Map<string, string>): ColorKey["entries"] {
  const { chosen, low, high } = scale(values, RAMP);
  for (const [id, color] of chosen) colors.set(id, color);
  const brief = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
  return [
    { label: brief(low), color: RAMP[0] ?? OTHER },
    { label: brief(high), color: RAMP.at(-1) ?? OTHER },
  ];
}

export function applyRules(graph: Graph, rules: StyleRule[], { documents, measures }: Facts): RuleEffects {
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
      for (const [id, size] of scale(values, SIZES).chosen) effects.sizes.set(id, size);
      continue;
    }
    const amounts =
      rule.kind === "measure"
        ? !MEASURES[rule.measure].groups
        : new Set(values.values()).size > MAX_GROUPS &&
          [...values.values()].every((value) => numberOf(value) !== undefined);
    effects.keys.push({
      title: rule.kind === "measure" ? `${MEASURES[rule.measure].label}, as drawn` : rule.attribute,
      entries: (amounts ? colorByAmount : colorByGroup)(values, effects.colors),
    });
  }
  return effects;
}
