import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { isBracketed, LIST_SEPARATORS, splitList } from "../split-list";

/** What a sample says of a column's values. Of a list column, `distinct` and `overlaps` are about the items. */
export interface ColumnProfile {
  name: string;
  /** `other` is what cannot name a vertex: fractions, dates, truth values, objects and long text. */
  kind: "text" | "whole" | "other";
  filled: number;
  distinct: number;
  /** The separator, if the values are lists. */
  list?: string;
  /** The columns whose value decides this one's. */
  follows: string[];
  /** The columns that hold many of the same values. */
  overlaps: string[];
}

export interface TableProfile {
  rows: number;
  columns: ColumnProfile[];
}

/** Comparing columns takes time by the square of their number. */
const COMPARED_COLUMNS = 40;
const LONGEST_USUAL_NAME = 100;
const WHOLE = /^-?\d+$/;
const NO_NAME =
  /^([-+]?[\d.,]+(e[-+]?\d+)?|\d{1,4}[-/.]\d\d?[-/.]\d{1,4}([ T].*)?|true|false|yes|no|\{.*\})$/i;

const textOf = (value: Json): string => (typeof value === "string" ? value.trim() : stringifyJson(value));

function shareOf<T>(items: T[], test: (item: T) => boolean): number {
  return items.filter(test).length / Math.max(items.length, 1);
}

function listSeparatorOf(values: Json[]): string | undefined {
  if (values.some((value) => Array.isArray(value))) return ",";
  const texts = [...new Set(values.map(textOf))];
  if (shareOf(texts, isBracketed) > 0.9) return ",";
  return LIST_SEPARATORS.find((separator) => {
    if (shareOf(texts, (text) => text.includes(separator)) < 0.1) return false;
    const lists = texts.map((text) => splitList(text, separator));
    const repeats = 1 - new Set(lists.flat()).size / lists.flat().length;
    // "Parker, Peter" is one name, so commas need longer lists, and more items that come again.
    return separator === ","
      ? repeats > 0.35 && shareOf(lists, ({ length }) => length > 2) > 0.1
      : repeats > 0;
  });
}

function kindOf(texts: string[]): ColumnProfile["kind"] {
  if (texts.length === 0) return "other";
  if (shareOf(texts, (text) => WHOLE.test(text)) > 0.95) return "whole";
  return shareOf(texts, (text) => text.length > LONGEST_USUAL_NAME || NO_NAME.test(text)) > 0.5
    ? "other"
    : "text";
}

function decides(cause: string[], effect: string[]): boolean {
  const effects = new Map<string, string>();
  return cause.every((text, row) => {
    if (!effects.has(text)) effects.set(text, effect[row]!);
    return text === "" ? effect[row] === "" : effects.get(text) === effect[row];
  });
}

function overlap(a: Set<string>, b: Set<string>): boolean {
  const [fewer, more] = a.size < b.size ? [a, b] : [b, a];
  return shareOf([...fewer], (text) => more.has(text)) >= 0.2;
}

/** `values` holds each column's value in each sampled row. */
export function profileTable(names: string[], values: Json[][]): TableProfile {
  const sampled = names.map((name, index) => {
    const texts = values[index]!.map((value) => (value === null ? "" : textOf(value)));
    const filled = values[index]!.filter((_, row) => texts[row] !== "");
    const list = listSeparatorOf(filled);
    const items = new Set((list ? filled.flatMap((value) => splitList(value, list)) : filled).map(textOf));
    return { name, texts, filled: filled.length, list, items };
  });
  const compared = sampled.slice(0, COMPARED_COLUMNS);
  const columns = sampled.map((column, index): ColumnProfile => {
    const { name, filled, list, items, texts } = column;
    const others = index < COMPARED_COLUMNS ? compared.filter((other) => other !== column) : [];
    return {
      name,
      kind: kindOf([...items]),
      filled,
      distinct: items.size,
      list,
      follows: others
        .filter((other) => !other.list && decides(other.texts, texts))
        .map((other) => other.name),
      overlaps: others.filter((other) => overlap(items, other.items)).map((other) => other.name),
    };
  });
  return { rows: values[0]?.length ?? 0, columns };
}
