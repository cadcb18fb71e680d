import { valueAt as valueAtPath } from "@/lib/domain/changes/edits";
import { stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { parsePath } from "./parse-path";

/** For captions, colours, groups and layouts. A dot leads into an object, unless the document has an attribute of the whole name. */
export function valueAt(document: JsonObject | undefined, attribute: string): Json {
  const own = valueAtPath(document, [attribute]);
  return (
    (own === undefined && /[."]/.test(attribute) ? valueAtPath(document, parsePath(attribute)) : own) ?? null
  );
}

/** The attributes of a document that `valueAt` looks in. */
export function rootsOf(attribute: string): string[] {
  return attribute ? [...new Set([attribute, parsePath(attribute)[0]!])] : [];
}

export function textOf(value: Json): string {
  return typeof value === "string" ? value : value === null ? "" : stringifyJson(value);
}

export function numberOf(value: Json): number | undefined {
  return typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined;
}
