import type { Connection } from "@/lib/arango/connection";

const METRICS = {
  requests: "arangodb_http_request_statistics_total_requests_total",
  requestSeconds: "arangodb_client_connection_statistics_total_time_sum",
  requestsTimed: "arangodb_client_connection_statistics_total_time_count",
  connections: "arangodb_client_connection_statistics_client_connections",
  queries: "arangodb_aql_all_query_total",
  residentBytes: "arangodb_process_statistics_resident_set_size",
  userSeconds: "arangodb_process_statistics_user_time",
  systemSeconds: "arangodb_process_statistics_system_time",
  threads: "arangodb_process_statistics_number_of_threads",
  fileDescriptors: "arangodb_file_descriptors_current",
};

/** What the server does not report is absent. */
export type ServerFigures = Partial<Record<keyof typeof METRICS, number>>;

export interface FigureSample {
  /** Milliseconds since 1970. */
  at: number;
  figures: ServerFigures;
}

/** A Prometheus sample: a name, labels in braces, a value. */
const SAMPLE = /^(\w+)(?:\{.*\})? +(\S+)/gm;

export function parseFigures(text: string): ServerFigures {
  const totals = new Map<string, number>();
  for (const [, name = "", value] of text.matchAll(SAMPLE)) {
    if (Number.isFinite(Number(value))) totals.set(name, (totals.get(name) ?? 0) + Number(value));
  }
  const reported = Object.entries(METRICS).filter(([, name]) => totals.has(name));
  return Object.fromEntries(reported.map(([figure, name]) => [figure, totals.get(name)]));
}

export async function sampleFigures(db: Connection): Promise<FigureSample> {
  const { text } = await db.requestRaw("GET", "/_admin/metrics");
  return { at: Date.now(), figures: parseFigures(text) };
}
