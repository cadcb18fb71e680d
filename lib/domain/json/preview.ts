import { stringifyJson, type Json } from "./exact-json";

/** One line for a cell or a list of differences. */
export function previewOf(value: Json, length = 200): string {
  const text = typeof value === "string" ? value : stringifyJson(value);
  return text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text;
}
