import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { Histogram } from "@/engine/core/histogram";
import { type Route, route } from "../route";
import type { Services } from "../services";

/** A figure that this system does not report is undefined, and is left out. */
type Metric = [name: string, help: string, value: number | Histogram | undefined];

const METHODS = ["DELETE", "GET", "HEAD", "OPTIONS", "PATCH", "POST", "PUT"];

export const METRICS_ROUTES: Route[] = ["/_admin/metrics", "/_admin/metrics/v2"].map((path) =>
  route("GET", path, "database", ({ services }) => ({
    status: 200,
    text: [...workMetrics(services), ...processMetrics()].map(format).join(""),
    headers: { "content-type": "text/plain; charset=utf-8" },
  })),
);

function workMetrics({ traffic, queries, cursors, catalogue }: Services): Metric[] {
  return [
    ["http_request_statistics_total_requests_total", "Requests answered", traffic.seconds.count],
    ...METHODS.map((method): Metric => [
      `http_request_statistics_http_${method.toLowerCase()}_requests_total`,
      `${method} requests answered`,
      traffic.requestsByMethod.get(method) ?? 0,
    ]),
    ["client_connection_statistics_client_connections", "Open client connections", traffic.connections],
    ["client_connection_statistics_total_time", "Seconds from a request to its reply", traffic.seconds],
    ["client_connection_statistics_bytes_received", "Bytes in a request's body", traffic.bytesReceived],
    ["client_connection_statistics_bytes_sent", "Bytes in a reply", traffic.bytesSent],
    ["aql_all_query_total", "Queries ended", queries.times.count],
    ["aql_current_query", "Queries running", queries.running.size],
    ["aql_query_time", "Seconds that a query ran", queries.times],
    ["aql_slow_query_time", "Seconds that a slow query ran", queries.slowTimes],
    ["aql_cursors_active", "Open cursors", cursors.byId.size],
    ["metadata_number_of_databases", "Databases", catalogue.databases.size],
  ];
}

function processMetrics(): Metric[] {
  const { userCPUTime, systemCPUTime, minorPageFault, majorPageFault } = process.resourceUsage();
  const resident = process.memoryUsage.rss();
  const virtualKilobytes = procFigure("status", /^VmSize:\s*(\d+)/m);
  const descriptors = existsSync("/proc/self/fd") ? readdirSync("/proc/self/fd").length : undefined;
  return [
    ["process_statistics_resident_set_size", "Bytes of memory in use", resident],
    [
      "process_statistics_resident_set_size_percent",
      "Memory in use, as a fraction of all",
      resident / totalmem(),
    ],
    [
      "process_statistics_virtual_memory_size",
      "Bytes of virtual memory",
      virtualKilobytes && virtualKilobytes * 1024,
    ],
    ["process_statistics_user_time", "CPU seconds in user mode", userCPUTime / 1e6],
    ["process_statistics_system_time", "CPU seconds in kernel mode", systemCPUTime / 1e6],
    ["process_statistics_number_of_threads", "Threads", procFigure("status", /^Threads:\s*(\d+)/m)],
    ["process_statistics_minor_page_faults_total", "Minor page faults", minorPageFault],
    ["process_statistics_major_page_faults_total", "Major page faults", majorPageFault],
    ["file_descriptors_current", "Open file descriptors", descriptors],
    ["file_descriptors_limit", "File descriptors allowed", procFigure("limits", /^Max open files\s*(\d+)/m)],
    ["server_statistics_physical_memory", "Bytes of physical memory", totalmem()],
    ["server_statistics_cpu_cores", "CPU cores", availableParallelism()],
    ["server_statistics_server_uptime_total", "Seconds since the start", process.uptime()],
  ];
}

function procFigure(file: string, pattern: RegExp): number | undefined {
  const path = `/proc/self/${file}`;
  const figure = existsSync(path) ? pattern.exec(readFileSync(path, "utf8"))?.[1] : undefined;
  return figure === undefined ? undefined : Number(figure);
}

function format([shortName, help, value]: Metric): string {
  if (value === undefined) return "";
  const name = `arangodb_${shortName}`;
  const sample = (suffix: string, figure: number, labels = ""): string =>
    `${name}${suffix}{role="SINGLE"${labels}} ${figure}\n`;
  const head = (type: string): string => `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n`;
  if (!(value instanceof Histogram))
    return head(name.endsWith("_total") ? "counter" : "gauge") + sample("", value);
  const buckets = value.buckets.map(({ bound, count }) =>
    sample("_bucket", count, `,le="${bound === Infinity ? "+Inf" : bound}"`),
  );
  return head("histogram") + buckets.join("") + sample("_count", value.count) + sample("_sum", value.sum);
}
