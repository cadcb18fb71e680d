import type { Connection } from "@/lib/arango/connection";
import type { ConsoleQuery } from "./console-query";
import type { Plan } from "./plan/plan";

export interface QueryWarning {
  code: number;
  message: string;
}

export interface Explanation {
  plan: Plan;
  warnings: QueryWarning[];
}

export async function explainQuery(
  db: Connection,
  { query, bindVars }: ConsoleQuery,
  signal: AbortSignal,
): Promise<Explanation> {
  const body = { query, bindVars };
  const { plan, warnings = [] } = await db.request<Explanation>("POST", "/_api/explain", { body, signal });
  return { plan, warnings };
}
