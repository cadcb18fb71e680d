import { z } from "zod";
import { refuse } from "@/lib/domain/failure/failure";
import type { CopyRequest } from "@/lib/domain/model/copy-request";
import { collectionsOf, type LiveState } from "@/lib/domain/model/live-state";
import { jobSchema } from "@/lib/domain/transfer/wizard/job";

/** The note that the first release left in the browser. It is only read and cleared. */
export const importNoteSchema = z
  .object({ job: jobSchema, startedAt: z.string(), rowsRead: z.number() })
  .nullable();

/** The first release marked a copy in its collections' schemas. Finishing the copy replaces those. */
export function markedCopy({
  graph,
  collections,
}: LiveState): { input: CopyRequest; owns: string[] } | undefined {
  const rules = collections.map(({ settings }) => settings.schema?.rule);
  const mark = rules.find((rule) => rule?.title === "edgewise-unfinished-copy");
  if (!mark) return undefined;
  const { version, ...input } = JSON.parse(String(mark.description)) as CopyRequest & { version: number };
  if (version > 1) refuse("unsupported", "A newer Edgewise began this copy. Finish it with that one.");
  return input.name === graph?.name ? { input, owns: collectionsOf(graph) } : undefined;
}
