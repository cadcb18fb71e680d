import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseJson } from "@/engine/core/json";
import { isObject, type Value, type ValueObject } from "@/engine/core/value";
import type { Documents } from "./documents";

const MARKER = { document: 2300, oldEdge: 2301, removal: 2302 };

/** A document, or the key of one to remove. */
function readMarker(line: Value): ValueObject | string | undefined {
  if (!isObject(line)) return undefined;
  if (typeof line._key === "string") return line;
  const { type, data } = line;
  if (type === MARKER.document || type === MARKER.oldEdge) return isObject(data) ? data : undefined;
  const key = isObject(data) ? data._key : line.key;
  return type === MARKER.removal && typeof key === "string" ? key : undefined;
}

/** Applies the lines of a dump's data file. As in ArangoDB, documents keep their keys and get new revisions. */
export function restoreDocuments(documents: Documents, text: string): void {
  for (const [index, line] of text.split("\n").entries()) {
    if (line.length <= 1) continue;
    const marker = readMarker(parseJson(line));
    if (marker === undefined) {
      const place = `collection '${documents.collection.name}' on line ${index + 1}`;
      throw new EngineError(ERRORS.corruptedJson, `received invalid JSON data for ${place}`);
    }
    if (typeof marker !== "string")
      documents.insert({ ...marker, _rev: null }, { isRestore: true, overwriteMode: "replace" });
    else if (documents.has(marker)) documents.remove(marker, {});
  }
}
