import { endsOf, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import type { Json, JsonObject } from "@/lib/domain/json/exact-json";
import type { Part } from "./export-parts";
import { spoolToDisk } from "./spool-to-disk";

export type ElementKind = "node" | "edge";

/** What a graph format is written from. */
export interface GraphExport {
  /** The format's, for messages. */
  label: string;
  parts: Part[];
  folder: string;
  /** A query can return a document twice. */
  mayRepeat: boolean;
}

export const kindOf = (document: JsonObject): ElementKind =>
  endsOf(document).length === 2 ? "edge" : "node";

export const dataOf = (document: JsonObject): [string, Json][] =>
  Object.entries(document).filter(([name]) => !SYSTEM_ATTRIBUTES.includes(name));

/** Shows `look` every document, then gives the function that reads those of one kind, each once. */
export async function spoolElements(
  { label, parts, folder, mayRepeat }: GraphExport,
  look?: (document: JsonObject) => void,
): Promise<(kind: ElementKind) => AsyncGenerator<JsonObject[]>> {
  const batches = await spoolToDisk(parts, folder, (document) => {
    if (typeof document._id !== "string") {
      refuse("invalid", `${label} holds vertices and edges, but a row of this result is no whole document.`, {
        advice: "Return documents, or choose another format.",
      });
    }
    look?.(document);
  });
  return async function* (kind) {
    const seen = new Set<unknown>();
    const isNew = ({ _id }: JsonObject): boolean => !mayRepeat || (!seen.has(_id) && Boolean(seen.add(_id)));
    for await (const documents of batches)
      yield documents.filter((each) => kindOf(each) === kind && isNew(each));
  };
}
