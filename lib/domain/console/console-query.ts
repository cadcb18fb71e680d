import { z } from "zod";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { jsonObjectSchema } from "@/lib/domain/json/json-schemas";
import type { SavedKind } from "@/lib/domain/team/saved-item";
import { databaseAddress, withSearch } from "@/lib/domain/urls/addresses";

export const consoleQuerySchema = z.object({
  query: z.string().max(1_000_000, "A query has at most 1,000,000 characters."),
  bindVars: jsonObjectSchema,
});

/** A user's own AQL with the values of its bind parameters. */
export type ConsoleQuery = z.output<typeof consoleQuerySchema>;

export const SAVED_QUERY: SavedKind<ConsoleQuery> = { name: "query", version: 1, schema: consoleQuerySchema };

/** Opens the query in a tab of the console. It does not run it. `tidy` makes a generated query readable. */
export function queryAddress(
  database: string,
  { query, bindVars }: { query: string; bindVars?: object },
  { tidy = false } = {},
): string {
  return withSearch(databaseAddress(database, "query"), {
    query,
    bind: bindVars && stringifyJson(bindVars),
    tidy: tidy ? "1" : undefined,
  });
}
