/** Something to say about a stretch of a query. */
export interface QueryProblem {
  from: number;
  to: number;
  severity: "error" | "warning";
  message: string;
  /** AQL that shows the way. */
  example?: string;
  /** What mends it, in place of the stretch. */
  replacement?: string;
}
