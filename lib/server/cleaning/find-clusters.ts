import { z } from "zod";
import { valueAt } from "@/lib/domain/changes/edits";
import { cleaningScopeSchema } from "@/lib/domain/cleaning/cleaning";
import { clusterSpellings } from "@/lib/domain/cleaning/cluster-spellings";
import {
  MAX_CLUSTERS,
  MAX_SPELLING_LENGTH,
  MAX_SPELLINGS,
  METHOD_NAMES,
  type FoundClusters,
} from "@/lib/domain/cleaning/clusters";
import { refuse } from "@/lib/domain/failure/failure";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { countMatching } from "@/lib/server/table/count-matching";
import type { Job, JobTask } from "@/lib/server/worker/job";
import { pacer } from "./pacer";
import { readScope } from "./read-scope";

export const clusterSearchSchema = cleaningScopeSchema.extend({ method: z.enum(METHOD_NAMES) });
type ClusterSearch = z.output<typeof clusterSearchSchema>;

export interface ClusterProgress {
  done: number;
  total: number;
  text: string;
}

/** All of them are held in memory. */
const MAX_DIFFERENT = 250_000;

/** Counts the attribute's texts in every matching document, and clusters them. */
async function findClusters(
  db: Connection,
  { method, ...scope }: ClusterSearch,
  { signal, report }: JobTask<ClusterProgress>,
): Promise<FoundClusters> {
  const total = await countMatching(db, scope, signal);
  const counts = new Map<string, number>();
  let [done, tooLong] = [0, 0];
  // Counted here, where a COLLECT would show no progress, and hold any number of values.
  for await (const documents of readScope(db, scope, { attributes: scope.path.slice(0, 1), signal })) {
    for (const text of documents.flatMap((document) => valueAt(document, scope.path))) {
      if (typeof text !== "string") continue;
      if (text.length > MAX_SPELLING_LENGTH) tooLong++;
      else counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    if (counts.size > MAX_DIFFERENT)
      refuse("limit", `At most ${formatNumber(MAX_DIFFERENT)} different texts can be compared.`, {
        advice: "Filter the table first.",
      });
    done += documents.length;
    report?.({ done, total, text: `Read ${formatNumber(done)} of ${formatNumber(total)}` });
  }
  const tick = pacer(
    () => report?.({ done, total, text: `Comparing ${countOf(counts.size, "spelling")}…` }),
    signal,
  );
  const all = clusterSpellings(
    Array.from(counts, ([text, count]) => ({ text, count })),
    method,
    tick,
  );
  const clusters = all
    .slice(0, MAX_CLUSTERS)
    .map((cluster) => ({ ...cluster, spellings: cluster.spellings.slice(0, MAX_SPELLINGS) }));
  return { clusters, total: all.length, different: counts.size, tooLong };
}

export const clustersJob: Job<ClusterSearch, FoundClusters, ClusterProgress> = {
  name: "clusters",
  work: findClusters,
};
