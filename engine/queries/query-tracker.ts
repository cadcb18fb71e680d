import { z } from "zod";
import type { Database } from "@/engine/catalogue/database";
import type { Session } from "@/engine/catalogue/session";
import type { StreamTransaction } from "@/engine/catalogue/stream-transactions";
import { Histogram } from "@/engine/core/histogram";
import type { ValueObject } from "@/engine/core/value";
import type { QueryRequest } from "./query-request";
import { QueryRun } from "./query-run";

export const trackingSchema = z.object({
  enabled: z.boolean().default(true),
  trackSlowQueries: z.boolean().default(true),
  trackBindVars: z.boolean().default(true),
  maxSlowQueries: z.int().min(0).max(16384).default(64),
  slowQueryThreshold: z.number().default(10),
  slowStreamingQueryThreshold: z.number().default(10),
  maxQueryStringLength: z.int().min(0).default(4096),
});

interface Tracking {
  properties: z.output<typeof trackingSchema>;
  slow: ValueObject[];
}

/** The running queries, and each database's slow ones. Like ArangoDB, it keeps nothing across a restart. */
export class QueryTracker {
  readonly running = new Map<string, QueryRun>();
  readonly times = new Histogram([0.001, 0.01, 0.05, 0.1, 0.5, 1, 5, 10, 50]);
  readonly slowTimes = new Histogram([1, 5, 10, 50, 100, 500]);
  private readonly byDatabase = new WeakMap<Database, Tracking>();

  begin(session: Session, request: QueryRequest, transaction: StreamTransaction | undefined): QueryRun {
    const run = new QueryRun(session, request, transaction, () => this.record(run));
    this.running.set(run.id, run);
    return run;
  }

  of(database: Database): Tracking {
    let tracking = this.byDatabase.get(database);
    if (!tracking)
      this.byDatabase.set(database, (tracking = { properties: trackingSchema.parse({}), slow: [] }));
    return tracking;
  }

  current(database: Database): ValueObject[] {
    if (!this.of(database).properties.enabled) return [];
    return [...this.running.values()]
      .filter(({ session }) => session.database === database)
      .map((run) => this.describe(run));
  }

  private record(run: QueryRun): void {
    const seconds = (Date.now() - run.started) / 1000;
    const { properties, slow } = this.of(run.session.database);
    this.running.delete(run.id);
    this.times.observe(seconds);
    const threshold = run.request.options.stream
      ? properties.slowStreamingQueryThreshold
      : properties.slowQueryThreshold;
    if (!properties.enabled || !properties.trackSlowQueries || threshold < 0 || seconds < threshold) return;
    this.slowTimes.observe(seconds);
    slow.push({ ...this.describe(run), exitCode: run.exitCode! });
    slow.splice(0, slow.length - properties.maxSlowQueries);
  }

  private describe({ id, session, request, prepared, running, started, state }: QueryRun): ValueObject {
    const { trackBindVars, maxQueryStringLength: limit } = this.of(session.database).properties;
    const { query } = request;
    return {
      id,
      database: session.database.name,
      user: session.userName,
      query: query.length > limit ? `${query.slice(0, limit)}... (${query.length - limit})` : query,
      bindVars: (trackBindVars && request.bindVars) || {},
      dataSources: [...prepared.collections.keys()],
      started: new Date(started).toISOString().replace(/\.\d+/, ""),
      runTime: (Date.now() - started) / 1000,
      peakMemoryUsage: running?.statistics().peakMemoryUsage ?? 0,
      state,
      stream: request.options.stream ?? false,
      modificationQuery: prepared.isModification,
      warnings: running?.warnings.length ?? 0,
    };
  }
}
