import type { AccessMode, QueryData } from "@/engine/core/data-access";
import type { Value, ValueObject } from "@/engine/core/value";

export interface QueryOptions {
  fullCount?: boolean;
  failOnWarning?: boolean;
  maxWarningCount?: number;
  /** Seconds. */
  maxRuntime?: number;
  /** Bytes. */
  memoryLimit?: number;
  /** 1 or true times the query's phases; 2 also each node of its plan. */
  profile?: boolean | number;
  /** `-name` turns a rule off and `+name` on; `all` names every rule. */
  optimizer?: { rules: string[] };
}

export interface QueryWarning {
  code: number;
  message: string;
}

/** A query that has been parsed, bound and planned, and has touched no document yet. */
export interface PreparedQuery {
  /** Known up front, so that the caller can check rights and wait for locks before starting. */
  collections: Map<string, AccessMode>;
  isModification: boolean;
  /** The reply to `POST /_api/explain`. */
  explain(options: { allPlans?: boolean }): ValueObject;
  /** The caller owns the transaction behind `data`: it commits after the last batch, or aborts. */
  start(data: QueryData): RunningQuery;
}

export interface RunningQuery {
  /** Works in short slices and returns to the event loop between them. `hasMore` is exact. */
  nextBatch(size: number): Promise<{ rows: Value[]; hasMore: boolean }>;
  /** Makes the pending or next `nextBatch` fail with error 1500, and lets go of the data. */
  kill(): void;
  /** The cursor reply's `extra.stats`. */
  statistics(): ValueObject;
  /** The cursor reply's `extra`: warnings, statistics and what `profile` asks for. */
  extra(): ValueObject;
  warnings: QueryWarning[];
}
