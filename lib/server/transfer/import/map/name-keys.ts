import { createHash } from "node:crypto";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { ENDS, type Target } from "@/lib/domain/transfer/mapping";
import { RowError } from "../read/row-error";

/** The text of an edge's ends, for the vertices that are made from them. */
export type EndNames = Partial<Record<"_from" | "_to", string>>;

const KEPT_OF_LONG_NAME = 120;

const digestOf = (text: string): string => createHash("sha256").update(text, "utf16le").digest("base64url");

/**
 * A key that no other text has. Unlike `escapeKey`, which stored keys depend on, it also escapes the percent sign.
 * Text too long for that gets a digest after "%-", which no escape holds.
 */
export function nameKey(text: string): string {
  if (!text.includes("%") && !keyProblem(text)) return text;
  const escaped = encodeURIComponent(text.toWellFormed()).replaceAll("~", "%7E");
  if (text.isWellFormed() && !keyProblem(escaped)) return escaped;
  return `${escaped.slice(0, KEPT_OF_LONG_NAME)}%-${digestOf(text)}`;
}

/** The same for each edge between the same two vertices. */
export function keyOfEnds({ _from, _to }: JsonObject): string {
  return digestOf(stringifyJson([_from, _to])).slice(0, 27);
}

function nameIn(value: Json | undefined, attribute: string): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "object")
    throw new RowError(`${attribute} must be a name, and not a list or an object.`);
  return String(value).trim();
}

export function takesNames({ keysAreNames, from, to }: Target): boolean {
  return Boolean(keysAreNames || from?.create || to?.create);
}

/** Turns the names that stand for a document's key and ends into keys. A vertex keeps its name. */
export function keyByNames(document: JsonObject, target: Target, isEdge: boolean): EndNames {
  const own = target.keysAreNames ? nameIn(document._key, "_key") : undefined;
  if (own !== undefined) {
    document._key = nameKey(own);
    if (!isEdge && !CAPTION_ATTRIBUTES.some((name) => name in document)) document.name = own;
    else if (!isEdge && document._key !== own && !Object.values(document).includes(own)) document.id ??= own;
  }
  const names: EndNames = {};
  for (const { side, attribute } of isEdge ? ENDS : []) {
    const { create, lookUp, collection } = target[side] ?? {};
    const isName = collection && !lookUp && (create || target.keysAreNames);
    const name = isName ? nameIn(document[attribute], attribute) : undefined;
    if (name !== undefined) [document[attribute], names[attribute]] = [nameKey(name), name];
  }
  return names;
}
