import { z } from "zod";

/** What the record of an unfinished restore tells its user. */
export const restoreInputSchema = z.object({
  /** Oldest first: the first holds what was there before any attempt. */
  safetyCopies: z.array(z.string()),
  allDatabases: z.boolean().optional(),
  /** The database that is being copied into this one. */
  copyOf: z.string().optional(),
});

export const databaseCopySchema = z.object({
  source: z.string(),
  name: z.string(),
  includeGrants: z.boolean(),
});

export type DatabaseCopy = z.output<typeof databaseCopySchema>;
