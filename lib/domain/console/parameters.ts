import { z } from "zod";
import { parseTypedJson } from "@/lib/domain/changes/typed-json";
import { parseJson, stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";

export const parameterSchema = z.object({ name: z.string(), text: z.string(), asText: z.boolean() });

/** A bind parameter as it is typed. `name` is its key in the bind variables, so `@@users` has `@users`. */
export type TypedParameter = z.output<typeof parameterSchema>;

type Reading = { value: Json; problem?: undefined } | { problem: string; value?: undefined };

export function isCollectionParameter(name: string): boolean {
  return name.startsWith("@");
}

export function typeName(value: Json): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return typeof value === "string" ? "text" : typeof value === "bigint" ? "number" : typeof value;
}

/** JSON where it is JSON, else text. What only begins like JSON is more likely a slip than a text. */
export function readParameter({ name, text, asText }: TypedParameter): Reading {
  if (asText) return { value: text };
  if (text.trim() === "") return { problem: `Give @${name} a value.` };
  if (isCollectionParameter(name)) return { value: text };
  try {
    const value = parseJson(text);
    return value === Infinity || value === -Infinity ? { value: text } : { value };
  } catch {
    if (!/^\s*["[{]/.test(text)) return { value: text };
    return { problem: `@${name}: ${parseTypedJson(text).problem} To send it as it is, choose Text.` };
  }
}

export function toTypedParameters(bindVars: JsonObject): TypedParameter[] {
  return Object.entries(bindVars).map(([name, value]) => {
    if (typeof value !== "string") return { name, text: stringifyJson(value), asText: false };
    const typed = { name, text: value, asText: false };
    return { ...typed, asText: readParameter(typed).value !== value };
  });
}

/** One for each name, blank where nothing has been typed. */
export function parametersFor(names: string[], typed: TypedParameter[]): TypedParameter[] {
  return names.map((name) => typed.find((entry) => entry.name === name) ?? { name, text: "", asText: false });
}

/** Leaves out the parameters that cannot be read. */
export function toBindVars(parameters: TypedParameter[]): JsonObject {
  return Object.fromEntries(
    parameters.flatMap((parameter) => {
      const { value } = readParameter(parameter);
      return value === undefined ? [] : [[parameter.name, value]];
    }),
  );
}
