import { z } from "zod";
import { aql, collectionRef, join } from "@/lib/domain/aql/aql";
import { pathSchema } from "@/lib/domain/changes/change";
import type { ScanTask } from "@/lib/domain/curation/health-report";
import { MAX_MERGED } from "@/lib/domain/curation/merge";
import { isJsonObject, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { foldText } from "@/lib/domain/text/fold-text";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { HashCounter, hashOf } from "@/lib/server/process/hash-counter";

export const duplicateSearchSchema = z.object({
  collection: z.string(),
  paths: z
    .array(pathSchema)
    .min(1, "Choose at least one attribute.")
    .max(10, "Choose at most 10 attributes."),
});
type DuplicateSearch = z.output<typeof duplicateSearchSchema>;

interface DuplicateGroup {
  count: number;
  /** As many as one merge takes, each with its values of the chosen attributes. */
  vertices: { id: string; values: string[] }[];
}

interface Duplicates {
  /** How many groups there are; only the first are listed. */
  total: number;
  groups: DuplicateGroup[];
}

const MAX_GROUPS = 200;
const BATCH = 2000;

function folded(value: Json): Json {
  if (Array.isArray(value)) return value.map(folded);
  if (!isJsonObject(value)) return foldText(String(value ?? ""));
  return Object.keys(value)
    .sort()
    .map((name) => [name, folded(value[name] ?? null)]);
}

/** What vertices that agree have in common; undefined where every value is blank. */
function likenessOf(values: Json[]): string | undefined {
  const parts = values.map(folded);
  return parts.some((part) => String(part) !== "") ? stringifyJson(parts) : undefined;
}

/**
 * Exact agreement, for the route that was released with it.
 * Reads the collection twice: first it keeps only eight bytes for each vertex, then only the vertices to list.
 */
export async function findDuplicates(
  db: Connection,
  { collection, paths }: DuplicateSearch,
  { signal, report }: ScanTask = {},
): Promise<Duplicates> {
  const size = await countDocuments(db, collection);
  const chosen = paths.map((path) => path.reduce((value, name) => aql`${value}[${name}]`, aql`doc`));
  const query = aql`FOR doc IN ${collectionRef(collection)} RETURN [doc._id, [${join(chosen, ", ")}]]`;
  let done = 0;
  async function eachVertex(visit: (likeness: string, id: string, values: Json[]) => void): Promise<void> {
    for await (const rows of streamRows<[string, Json[]]>(db, query, BATCH, signal)) {
      for (const [id, values] of rows) {
        const likeness = likenessOf(values);
        if (likeness) visit(likeness, id, values);
      }
      report?.({ collection, done: (done += rows.length), total: 2 * size });
    }
  }

  const counter = new HashCounter();
  await eachVertex((likeness) => counter.add(likeness));
  const shared = counter.repeatedHashes();
  if (shared.length === 0) return { total: 0, groups: [] };

  const listed = new Set(shared.subarray(0, MAX_GROUPS));
  const byLikeness = new Map<string, DuplicateGroup>();
  await eachVertex((likeness, id, values) => {
    if (!listed.has(hashOf(likeness))) return;
    const group = byLikeness.get(likeness) ?? { count: 0, vertices: [] };
    byLikeness.set(likeness, group);
    if (++group.count <= MAX_MERGED)
      group.vertices.push({ id, values: values.map((value) => previewOf(value ?? "")) });
  });
  const groups = [...byLikeness].sort(([a], [b]) => a.localeCompare(b, "en")).map(([, group]) => group);
  return { total: shared.length, groups: groups.filter(({ count }) => count > 1) };
}
