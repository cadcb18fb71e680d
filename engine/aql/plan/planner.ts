import type { ExpressionResolver } from "./expression-resolver";
import type { Planning } from "./planning";

/** What planning any one statement takes. */
export interface Planner {
  planning: Planning;
  expressions: ExpressionResolver;
}
