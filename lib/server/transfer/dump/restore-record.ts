import path from "node:path";
import { z } from "zod";
import { restoreInputSchema } from "@/lib/domain/transfer/restore-input";
import type { Connection } from "@/lib/server/arango/connection";
import { readRecords, workKey } from "@/lib/server/work/work-collection";
import { viewSchema } from "./search-definitions";

const recordSchema = z.object({
  _key: z.string(),
  label: z.string(),
  user: z.string(),
  at: z.string(),
  input: restoreInputSchema.extend({ relinkedViews: z.array(viewSchema).default([]) }),
});

/** What an attempt that did not reach its end has left for the next. */
export type RestoreRecord = z.output<typeof recordSchema>;

export async function readRestoreRecords(db: Connection): Promise<RestoreRecord[]> {
  const records = (await readRecords(db)).filter(({ kind }) => kind === "restore");
  return records.flatMap((record) => recordSchema.safeParse(record).data ?? []);
}

export function restoreKey(identity: string): string {
  return workKey("restore", identity);
}

/** A copy dumps its source anew each time, so its dump does not tell a repeat. */
export function copyKey(source: string): string {
  return restoreKey(`copy of ${source}`);
}

export function inUtc(isoTime: string): string {
  return `${isoTime.slice(0, 16).replace("T", " ")} UTC`;
}

export function describeUnfinished({ label, user, at, input }: RestoreRecord): string {
  const saved = input.safetyCopies.length > 0 ? ` What it replaced is in ${input.safetyCopies[0]}.` : "";
  return `The restore of ${label}, which ${user} began at ${inUtc(at)}, has not finished.${saved}`;
}

/** Putting back the first safety copy of an unfinished restore ends that restore. */
export function isUndoneBy({ input }: RestoreRecord, safetyCopyId: string | undefined): boolean {
  return !input.allDatabases && path.basename(input.safetyCopies[0] ?? "") === safetyCopyId;
}
