import { randomUUID } from "node:crypto";
import { END_ATTRIBUTES, splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { indexableIn, indexFor } from "@/lib/domain/model/constraint-indexes";
import type { Connection } from "@/lib/server/arango/connection";
import type { Step } from "./plan-changes";
import type { WriteScope } from "./write-scope";
import { writeItems } from "./write-steps";

/**
 * A unique index looks at one write at a time, so it would refuse two edges that trade ends. Within the transaction,
 * an edge whose place another takes is first moved to ends that nothing has. Gives the steps with the new revisions.
 */
export async function parkEdges(db: Connection, { rules }: WriteScope, steps: Step[]): Promise<Step[]> {
  const revisions = new Map<Step, string>();
  const edits = steps.filter(({ before, after }) => before && after);
  for (const [collection, own] of groupBy(edits, (step) => step.collection)) {
    const inTheWay = new Set(
      indexableIn(rules.get(collection)?.constraints).flatMap((constraint) => {
        const placeOf = (edge: JsonObject | null): string =>
          JSON.stringify(indexFor(constraint).fields.map((field) => edge?.[String(field)]));
        const moving = own.filter(({ before, after }) => placeOf(before) !== placeOf(after));
        const wanted = new Set(moving.map(({ after }) => placeOf(after)));
        return moving.filter(({ before }) => wanted.has(placeOf(before)));
      }),
    );
    if (inTheWay.size === 0) continue;
    const parked = [...inTheWay].map(({ before, after }) => {
      const ends = END_ATTRIBUTES.filter((end) => before![end] !== after![end]).map((end) => [
        end,
        `${splitId(String(before![end])).collection}/${randomUUID()}`,
      ]);
      return { ...before, ...Object.fromEntries(ends) };
    });
    const replies = await writeItems(db, "PUT", collection, parked, undefined, {
      skipDocumentValidation: true,
    });
    for (const [at, step] of [...inTheWay].entries()) revisions.set(step, replies[at]!._rev);
  }
  return steps.map((step) =>
    revisions.has(step) ? { ...step, before: { ...step.before!, _rev: revisions.get(step)! } } : step,
  );
}
