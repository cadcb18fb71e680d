import type { ConsoleQuery } from "@/lib/domain/console/console-query";
import type { Explanation } from "@/lib/domain/console/plan/plan";
import type { Connection } from "@/lib/server/arango/connection";

export async function explainQuery(
  db: Connection,
  { query, bindVars }: ConsoleQuery,
  signal: AbortSignal,
): Promise<Explanation> {
  const body = { query, bindVars };
  const { plan, warnings = [] } = await db.request<Explanation>("POST", "/_api/explain", { body, signal });
  return { plan, warnings };
}
