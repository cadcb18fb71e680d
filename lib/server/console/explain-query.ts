import type { z } from "zod";
import { consoleQuerySchema } from "@/lib/domain/console/console-query";
import type { Explanation } from "@/lib/domain/console/plan/plan";
import { queryOptionsSchema } from "@/lib/domain/console/query-options";
import type { Connection } from "@/lib/server/arango/connection";

export const explainSchema = consoleQuerySchema.extend({ options: queryOptionsSchema.optional() });

export async function explainQuery(
  db: Connection,
  { query, bindVars, options }: z.output<typeof explainSchema>,
  signal: AbortSignal,
): Promise<Explanation> {
  const body = { query, bindVars, options };
  const { plan, warnings = [] } = await db.request<Explanation>("POST", "/_api/explain", { body, signal });
  return { plan, warnings };
}
