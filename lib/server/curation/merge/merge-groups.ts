import type { Change } from "@/lib/domain/changes/change";
import { MAX_TRANSACTION_DOCUMENTS } from "@/lib/domain/changes/limits";
import { FailureError } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import type { ScanTask } from "@/lib/domain/curation/health-report";
import { Catalogue } from "./catalogue";
import { compareVertices, planMerge } from "./merge-vertices";

export interface GroupsPlan {
  changes: Change[];
  /** For each group: why it is not among the changes, or null if it is. */
  reasons: (string | null)[];
}

const LATER = "It is left for another round.";

/**
 * Merges each group into its best connected vertex, which keeps its own values and takes the others' where it has
 * none. It writes nothing, and gives as much as fits one transaction.
 */
export async function planMergeOfGroups(
  db: Connection,
  { groups }: { groups: string[][] },
  { signal, report }: ScanTask = {},
): Promise<GroupsPlan> {
  const plan: GroupsPlan = { changes: [], reasons: [] };
  const catalogue = new Catalogue(db);
  const touched = new Set<string>();

  async function add(ids: string[]): Promise<string | null> {
    const { vertices, edges } = await compareVertices(db, ids, catalogue);
    const ordered = vertices.toSorted((a, b) => edges[vertices.indexOf(b)]! - edges[vertices.indexOf(a)]!);
    const merge = { ids: ordered.map(({ _id }) => _id), revs: ordered.map(({ _rev }) => _rev), picks: [] };
    const { changes } = await planMerge(db, merge, signal, catalogue);
    if (!changes) return "It has too many edges, and needs a merge of its own.";
    // An edge between two groups would be moved twice, each time from where it was.
    const own = [...ids, ...changes.flatMap((change) => (change.kind === "create" ? [] : change.id))];
    if (own.some((id) => touched.has(id)) || plan.changes.length + changes.length > MAX_TRANSACTION_DOCUMENTS)
      return LATER;
    for (const id of own) touched.add(id);
    plan.changes.push(...changes);
    return null;
  }

  for (const [done, ids] of groups.entries()) {
    signal?.throwIfAborted();
    report?.({ collection: "", done, total: groups.length });
    const reason = await add(ids).catch((error: unknown) => {
      if (error instanceof FailureError) return error.failure.message;
      throw error;
    });
    plan.reasons.push(reason);
  }
  return plan;
}
