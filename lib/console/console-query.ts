import { z } from "zod";
import { jsonObjectSchema } from "@/lib/arango/json-schemas";
import type { SavedKind } from "@/lib/team/saved-item";

export const consoleQuerySchema = z.object({
  query: z.string().max(1_000_000, "A query has at most 1,000,000 characters."),
  bindVars: jsonObjectSchema,
});

/** A user's own AQL with the values of its bind parameters. */
export type ConsoleQuery = z.output<typeof consoleQuerySchema>;

export const SAVED_QUERY: SavedKind<ConsoleQuery> = { name: "query", version: 1, schema: consoleQuerySchema };
