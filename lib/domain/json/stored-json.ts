import type { z } from "zod";
import { isJsonObject, parseJson, stringifyJson, type Json } from "./exact-json";

/** The value as text. Throws a ZodError if the schema could not read that text back. */
export function encodeStored(value: unknown, schema: z.ZodType): string {
  const text = stringifyJson(value);
  schema.parse(parseJson(text));
  return text;
}

/** Leaves out the outermost list entry on each path: a whole record, as part of one could mean something else. */
function withoutEntries(value: Json, paths: PropertyKey[][]): Json {
  const below = (step: PropertyKey): PropertyKey[][] =>
    paths.filter(([first]) => first === step).map((path) => path.slice(1));
  if (Array.isArray(value)) return value.filter((_, index) => below(index).length === 0);
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [name, withoutEntries(inner, below(name))]),
  );
}

/** As much of the text as the schema can read, or else `fallback`. It is `damaged` if anything was left out. */
export function decodeStored<T>(
  text: string | null,
  schema: z.ZodType<T>,
  fallback: T,
): { value: T; damaged: boolean } {
  if (text === null) return { value: fallback, damaged: false };
  try {
    const json = parseJson(text);
    const { success, data, error } = schema.safeParse(json);
    if (success) return { value: data, damaged: false };
    const paths = error.issues.map(({ path }) => path);
    return { value: schema.parse(withoutEntries(json, paths)), damaged: true };
  } catch {
    return { value: fallback, damaged: true };
  }
}
