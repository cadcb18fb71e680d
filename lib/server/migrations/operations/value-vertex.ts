import { createHash } from "node:crypto";
import { contentOf, type StoredDocument } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { isJsonObject, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { canonicalJson, sameJson } from "@/lib/domain/json/same-json";

const READABLE_LENGTH = 60;

/** An object's attributes become the vertex's own. */
export function vertexContent(value: Json, attribute: string): JsonObject {
  return isJsonObject(value) ? value : { [attribute]: value };
}

/** The keys that a value's vertex may have, the plainest first. They follow from the value, so no table is kept. */
export function keysFor(value: Json): string[] {
  const hash = createHash("sha256").update(canonicalJson(value)).digest("hex").slice(0, 12);
  const words = (isJsonObject(value) ? "" : String(value)).normalize("NFKD").replace(/\p{M}/gu, "");
  const stem = words.slice(0, READABLE_LENGTH).match(/[a-z\d]+/gi) ?? [];
  const hashed = [...stem, hash].join("-");
  return typeof value === "string" && !keyProblem(value) && !/^\.+$/.test(value) ? [value, hashed] : [hashed];
}

/** Whether extracting the value would make just this vertex, so that nothing goes with it. */
export function holdsOnly(vertex: StoredDocument, value: Json, attribute: string): boolean {
  return keysFor(value).includes(vertex._key) && sameJson(contentOf(vertex), vertexContent(value, attribute));
}
