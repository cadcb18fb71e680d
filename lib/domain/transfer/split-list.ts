import { parseJson, type Json } from "@/lib/domain/json/exact-json";

export const LIST_SEPARATORS = ["|", ";", ","];

/** `['a', "b"]`, as Python prints a list. */
const QUOTED_ITEM = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/g;

export const isBracketed = (text: string): boolean => text.startsWith("[") && text.endsWith("]");

function itemsInBrackets(text: string): Json[] {
  try {
    return parseJson<Json[]>(text);
  } catch {
    if (!/^\[\s*['"]/.test(text)) return text.slice(1, -1).split(",");
    return [...text.matchAll(QUOTED_ITEM)].map(([, single, double]) =>
      (single ?? double!).replace(/\\(['"\\])/g, "$1"),
    );
  }
}

/** The different items of a list, which is an array, text in brackets, or text with a separator. */
export function splitList(value: Json, separator: string): Json[] {
  const text = typeof value === "string" ? value.trim() : undefined;
  const inBrackets = separator === "," && text !== undefined && isBracketed(text);
  const items =
    text === undefined ? [value].flat() : inBrackets ? itemsInBrackets(text) : text.split(separator);
  const trimmed = items.map((item) => (typeof item === "string" ? item.trim() : item));
  return [...new Set(trimmed)].filter((item) => item !== "" && item !== null);
}
