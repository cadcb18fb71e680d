import type { Change } from "@/lib/domain/changes/change";
import { contentOf } from "@/lib/domain/changes/document";
import { editsBetween } from "@/lib/domain/changes/edits";
import { gatherChanges } from "@/lib/domain/changes/gather-changes";
import { nameOf } from "@/lib/domain/changes/name-of";
import { labelOfRepair, type DataRepair } from "@/lib/domain/curation/repair";
import { refuse } from "@/lib/domain/failure/failure";
import type { Difference } from "@/lib/domain/history/records";
import { countOf } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { applyInBatches, type BatchResult } from "@/lib/server/changes/apply-in-batches";
import { runResumable, type ResumableTask } from "@/lib/server/work/unfinished-work";
import { VertexFinder } from "../vertex-finder";
import { createVertices } from "./create-vertices";
import type { Mend, Mends, RepairContext } from "./mend";
import { deleteDangling, mendMisplaced, removeRepeats, replacePrefix, repoint } from "./mend-edges";
import { setAttributes } from "./set-attribute";

export interface RepairPreview {
  /** Documents that it mends. */
  count: number;
  examples: Pick<Difference, "id" | "caption" | "edits">[];
  /** Documents that it cannot mend, by reason. */
  left: [because: string, count: number][];
  /** Null where it is too much for one transaction, and needs `repairInBatches`. */
  changes: Change[] | null;
}

const MAX_EXAMPLES = 4;
const MAX_REASONS = 3;

function mendsOf(context: RepairContext, repair: DataRepair): Mends {
  switch (repair.kind) {
    case "delete-dangling":
      return deleteDangling(context, repair);
    case "repoint":
      return repoint(context, repair);
    case "replace-prefix":
      return replacePrefix(context, repair);
    case "create-vertices":
      return createVertices(context, repair);
    case "reverse":
    case "delete-misplaced":
      return mendMisplaced(context, repair);
    case "remove-repeats":
      return removeRepeats(context, repair);
    case "set-attribute":
      return setAttributes(context, repair);
  }
}

async function* changesOf(
  db: Connection,
  repair: DataRepair,
  signal?: AbortSignal,
  observe?: (mends: Mend[]) => void,
): AsyncGenerator<Change[]> {
  const context = { db, signal, graphs: await listGraphs(db), finder: new VertexFinder(db, signal) };
  for await (const mends of mendsOf(context, repair)) {
    observe?.(mends);
    yield mends.flatMap((mend) => ("changes" in mend ? mend.changes : []));
  }
}

function exampleOf(
  subject: Mend["subject"],
  [change, replaced]: Change[],
): RepairPreview["examples"][number] {
  const named = { id: subject._id, caption: nameOf(subject) };
  if (change?.kind === "edit") return { ...named, edits: change.edits };
  if (change?.kind !== "create") return { ...named, edits: [] };
  const edits = editsBetween(replaced ? contentOf(subject) : {}, contentOf(change.document));
  return { ...named, edits };
}

/** Writes nothing. It reports the count so far. */
export async function previewRepair(
  db: Connection,
  repair: DataRepair,
  { signal, report }: { signal?: AbortSignal; report?: (count: number) => void } = {},
): Promise<RepairPreview> {
  const examples: RepairPreview["examples"] = [];
  const left = new Map<string, number>();
  let count = 0;
  const lists = changesOf(db, repair, signal, (mends) => {
    for (const mend of mends) {
      if ("leftBecause" in mend) {
        const reason =
          left.has(mend.leftBecause) || left.size < MAX_REASONS
            ? mend.leftBecause
            : "there are other obstacles";
        left.set(reason, (left.get(reason) ?? 0) + 1);
      } else if (++count <= MAX_EXAMPLES) examples.push(exampleOf(mend.subject, mend.changes));
    }
    report?.(count);
  });
  // Without its `return`, so that the counting goes on when there prove to be too many changes to gather.
  const changes = await gatherChanges({ [Symbol.asyncIterator]: () => ({ next: () => lists.next() }) });
  while (!(await lists.next()).done);
  return { count, examples, left: [...left], changes };
}

/** `seen` is the count that the user agreed to. If more would be mended by now, nothing is. */
export async function repairInBatches(
  db: Connection,
  repair: DataRepair,
  { seen, ...task }: ResumableTask & { seen?: number } = {},
): Promise<BatchResult> {
  if (seen !== undefined) {
    const { count } = await previewRepair(db, repair, { signal: task.signal });
    if (count > seen)
      refuse("conflict", `Nothing was changed: by now ${countOf(count, "document")} would be.`);
  }
  return runResumable(db, { kind: "repair", input: repair }, task, (options) =>
    applyInBatches(db, changesOf(db, repair, task.signal), { ...options, label: labelOfRepair(repair) }),
  );
}
