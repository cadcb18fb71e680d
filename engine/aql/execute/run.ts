import type { QueryCatalogue, QueryData } from "@/engine/core/data-access";
import type { Value } from "@/engine/core/value";
import type { FunctionContext } from "../functions/function-context";
import type { PlanNode } from "../plan/plan";
import type { Usage } from "../plan/usage";
import type { Budget } from "./budget";

/** What evaluating a term takes. `frame` holds each variable's value in the current row, by its id. */
export interface Evaluation {
  frame: Value[];
  budget: Budget;
  functions: FunctionContext;
}

export type Evaluate = () => Value;

interface Counters {
  writesExecuted: number;
  writesIgnored: number;
  documentLookups: number;
  scannedFull: number;
  scannedIndex: number;
  cursorsCreated: number;
  cursorsRearmed: number;
  filtered: number;
  fullCount?: number;
}

/** `runtime`, in seconds, includes that of the nodes before. */
export interface NodeProfile {
  calls: number;
  items: number;
  runtime: number;
}

export interface Run extends Evaluation {
  catalogue: QueryCatalogue;
  data: QueryData;
  usage: Usage;
  counters: Counters;
  /** Present where each node is to be measured. */
  profiles?: Map<PlanNode, NodeProfile>;
}

/** The frame holds the next row. */
export const ROW = true;
/** Passed on through every stage, so that the query can return to the event loop. */
export const PAUSE = false;

export type Rows = Iterable<boolean>;
export type Stage = (input: Rows) => Rows;
/** Long work that pauses on its way to a result. */
export type Work<Result> = Generator<typeof PAUSE, Result>;
