export interface QueryTiming {
  hash: string;
  /** The text, cut to a readable length. Bind values are never kept. */
  query: string;
  count: number;
  errors: number;
  medianMs: number;
  p95Ms: number;
}

interface Entry extends Pick<QueryTiming, "query" | "count" | "errors"> {
  latest: number[];
}

const MAX_QUERIES = 500;
const RUNS_KEPT = 1000;
const CHARACTERS_KEPT = 4000;

/** By nearest rank. `sorted` ascends. */
export function percentile(sorted: number[], percent: number): number {
  return sorted[Math.max(0, Math.ceil((sorted.length * percent) / 100) - 1)] ?? NaN;
}

/** Times by the hash of a query's text, in bounded memory: the query that ran longest ago makes room. */
export class QueryTimings {
  private readonly entries = new Map<string, Entry>();

  add(hash: string, query: string, milliseconds: number, failed: boolean): void {
    const entry = this.entries.get(hash) ?? {
      // A slice alone would keep the whole text alive.
      query: Buffer.from(query.slice(0, CHARACTERS_KEPT)).toString(),
      count: 0,
      errors: 0,
      latest: [],
    };
    entry.latest[entry.count++ % RUNS_KEPT] = milliseconds;
    entry.errors += Number(failed);
    this.entries.delete(hash);
    this.entries.set(hash, entry);
    if (this.entries.size > MAX_QUERIES) this.entries.delete(this.entries.keys().next().value!);
  }

  /** Those that cost most in all come first. */
  list(): QueryTiming[] {
    return [...this.entries]
      .map(([hash, { latest, ...entry }]) => {
        const sorted = latest.toSorted((a, b) => a - b);
        return { hash, ...entry, medianMs: percentile(sorted, 50), p95Ms: percentile(sorted, 95) };
      })
      .sort((a, b) => b.count * b.medianMs - a.count * a.medianMs);
  }
}
