import { createHash, type Hash } from "node:crypto";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { stringifyJson, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { MAX_DUMPED_NESTING } from "@/lib/domain/transfer/limits";
import { COLLECTION_TYPE_CODE } from "@/lib/server/catalogue/collections";
import type { ImportOptions } from "../import/import-files";
import type { Source } from "../import/read/source";
import { dumpedLines, readMarker, refuseLine, type DumpedLine } from "./dumped-lines";
import { readDump, type Dump, type DumpedCollection } from "./read-dump";
import { RevisionList } from "./revision-list";

export interface CheckedCollection extends DumpedCollection {
  documents: number;
  /** Each line is a bare document with a revision that no other has. */
  hasOwnRevisions: boolean;
  /** The places, counted from 0, of the lines that are nested too deep to be sent inside an array. */
  deepest: Set<number>;
}

export interface CheckedDump extends Dump {
  collections: CheckedCollection[];
  /** The same for the same dump, whether it comes as a folder or an archive. */
  fingerprint: string;
}

function depthOf(line: DumpedLine, value: Json, above: number): number {
  if (typeof value === "number" && !Number.isFinite(value))
    refuseLine(line, "A number is too large to be stored.");
  if (typeof value !== "object" || value === null) return above;
  if (above === MAX_DUMPED_NESTING)
    refuseLine(line, `It is nested deeper than ${MAX_DUMPED_NESTING} levels.`);
  let depth = above + 1;
  for (const inner of Array.isArray(value) ? value : Object.values(value))
    depth = Math.max(depth, depthOf(line, inner, above + 1));
  return depth;
}

function isDocumentId(id: Json | undefined): boolean {
  const slash = typeof id === "string" ? id.indexOf("/") : 0;
  return slash > 0 && !keyProblem((id as string).slice(slash + 1));
}

/** What even a restore cannot store. */
function documentProblem(
  { type, isSmart, smartGraphAttribute }: JsonObject,
  document: JsonObject,
): string | undefined {
  const problem = keyProblem(document._key ?? null);
  if (problem) return problem;
  if (type === COLLECTION_TYPE_CODE.edge)
    return isDocumentId(document._from) && isDocumentId(document._to)
      ? undefined
      : "An edge needs _from and _to.";
  if (!isSmart || typeof smartGraphAttribute !== "string" || smartGraphAttribute === "") return undefined;
  const value = document[smartGraphAttribute];
  const fits = typeof value === "string" && (document._key as string).startsWith(`${value}:`);
  return fits ? undefined : `Its key must begin with its ${smartGraphAttribute} and a colon.`;
}

async function checkCollection(
  collection: DumpedCollection,
  hash: Hash,
  signal: AbortSignal | undefined,
): Promise<CheckedCollection> {
  const revisions = new RevisionList();
  const deepest = new Set<number>();
  let [place, documents, isBare] = [0, 0, true];
  hash.update(stringifyJson([collection.parameters, collection.indexes]));
  for await (const lines of dumpedLines(collection.data, signal)) {
    for (const line of lines) {
      hash.update(line.text);
      // The line is sent as it stands, so rounding its long integers here does no harm.
      const marker = readMarker(line, JSON.parse);
      if ("removes" in marker) {
        documents--;
        isBare = false;
      } else {
        const problem = documentProblem(collection.parameters, marker.document);
        if (problem) refuseLine(line, problem);
        if (depthOf(line, marker.document, Number(marker.wrapped)) === MAX_DUMPED_NESTING) deepest.add(place);
        documents++;
        isBare &&= !marker.wrapped && revisions.add(marker.document._rev);
      }
      place++;
    }
  }
  return {
    ...collection,
    documents: Math.max(0, documents),
    hasOwnRevisions: isBare && revisions.areDistinct(),
    deepest,
  };
}

/** Reads one database's dump to its end, and refuses it unless every line can be stored. It needs no server. */
export async function checkDump(
  files: Source[],
  { signal, onProgress }: ImportOptions,
): Promise<CheckedDump> {
  const dump = await readDump(files);
  const hash = createHash("sha256").update(stringifyJson([dump.description, dump.graphs]));
  const collections: CheckedCollection[] = [];
  for (const collection of dump.collections) {
    onProgress?.({ tallies: [], step: `Checking ${collection.name}` });
    collections.push(await checkCollection(collection, hash, signal));
  }
  return { ...dump, collections, fingerprint: hash.digest("hex") };
}
