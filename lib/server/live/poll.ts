import { z } from "zod";
import { MAX_PROBES, probeSchema, type Marks } from "@/lib/domain/live/probes";
import type { Connection } from "@/lib/server/arango/connection";
import { visit, visitSchema } from "./presence";
import { readMarks } from "./read-marks";

export const pollSchema = z.object({
  probes: z.array(probeSchema).max(MAX_PROBES),
  open: visitSchema.optional(),
});

/** All that an open page asks every few seconds. `others` have its document open too. */
export async function poll(
  db: Connection,
  { probes, open }: z.output<typeof pollSchema>,
): Promise<{ marks: Marks; others: string[] | null }> {
  const [marks, others] = await Promise.all([readMarks(db, probes), open ? visit(db, open) : []]);
  return { marks, others };
}
