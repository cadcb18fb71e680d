import { z } from "zod";
import { refuse } from "@/lib/domain/failure/failure";
import type { LiveState } from "./live-state";
import type { Validation } from "./model";

export const copyRequestSchema = z.object({
  source: z.string(),
  name: z.string(),
  type: z.enum(["general", "satellite"]),
  /** Added to each collection's name. */
  suffix: z.string(),
});
export type CopyRequest = z.output<typeof copyRequestSchema>;

const TITLE = "edgewise-unfinished-copy";
const VERSION = 1;

/**
 * A copy's collections get their validation last. Until then they carry this rule, which checks nothing, so that
 * the database itself tells every user that the copy is unfinished and how to finish it.
 */
export function copyMark(request: CopyRequest): Validation {
  return {
    level: "none",
    message: `An unfinished copy of the graph ${request.source}. Open its model in Edgewise to finish it.`,
    rule: { title: TITLE, description: JSON.stringify({ version: VERSION, ...request }) },
  };
}

function isCopyMark(schema: Validation | null): schema is Validation {
  return schema?.rule.title === TITLE;
}

/** The request that would finish this graph, if it is a copy that was cut short. */
export function unfinishedCopy({ graph, collections }: LiveState): CopyRequest | undefined {
  const mark = collections.map(({ settings }) => settings.schema).find(isCopyMark);
  if (!mark) return undefined;
  const { version, ...request } = JSON.parse(String(mark.rule.description)) as CopyRequest & {
    version: number;
  };
  if (version > VERSION) refuse("unsupported", "A newer Edgewise began this copy. Finish it with that one.");
  return request.name === graph?.name ? request : undefined;
}
