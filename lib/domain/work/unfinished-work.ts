import { z } from "zod";
import type { HistoryEntry } from "@/lib/domain/changes/history-entry";
import { describeCounts } from "@/lib/domain/history/describe-entry";
import { TEAM_FORMAT } from "@/lib/domain/team/format";
import { countOf } from "@/lib/domain/text/format";
import { jobSchema, type Job } from "@/lib/domain/transfer/wizard/job";

/** Long work that was begun and has not reached its end: it was stopped, or is still running. */
const unfinishedWorkSchema = z.object({
  _key: z.string(),
  format: z.int(),
  kind: z.enum(["repair", "merge", "copy", "import", "restore", "migration"]),
  /** What it takes to run the work again. Each kind checks its own. */
  input: z.unknown(),
  label: z.string(),
  user: z.string(),
  at: z.string(),
  /** How far it got, such as "1,000 edited". */
  reached: z.string(),
  /** The collections that it has made its own, and that finishing may therefore empty. */
  owns: z.array(z.string()).optional(),
});
export type UnfinishedWork = z.output<typeof unfinishedWorkSchema>;

export function workOfEntry(entry: HistoryEntry): UnfinishedWork {
  const { _key, format, unfinished, label = "", user, at, counts } = entry;
  return { _key, format, ...unfinished!, label, user, at, reached: describeCounts(counts) };
}

export const unfinishedImportSchema = unfinishedWorkSchema.extend({ input: jobSchema }).nullable();
export type UnfinishedImport = UnfinishedWork & { input: Job };
export type ImportNote = { job: Job; startedAt: string; rowsRead: number };

export function workOfImport(user: string, { job, startedAt: at, rowsRead }: ImportNote): UnfinishedImport {
  const isFolder = job.kind === "dump" && job.files.length > 1;
  const label = isFolder ? "a dump folder" : job.files.map(({ name }) => name).join(", ");
  const reached = `at least ${countOf(rowsRead, "row")}`;
  return { _key: job.runId, format: TEAM_FORMAT, kind: "import", input: job, label, user, at, reached };
}
