import { valueAt as valueAtPath } from "@/lib/domain/changes/edits";
import { stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";

/** For captions, colours and layouts, where every dot leads into an object. */
export function valueAt(document: JsonObject | undefined, attribute: string): Json {
  return valueAtPath(document, attribute.split(".")) ?? null;
}

/** The attribute of a document in which a nested one lies. */
export function rootOf(attribute: string): string {
  return attribute.split(".")[0] ?? "";
}

export function textOf(value: Json): string {
  return typeof value === "string" ? value : value === null ? "" : stringifyJson(value);
}

export function numberOf(value: Json): number | undefined {
  return typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined;
}
