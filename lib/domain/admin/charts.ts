import { formatBytes, formatMilliseconds, formatNumber } from "@/lib/domain/text/format";

export const METRICS = {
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

type Figure = keyof ServerFigures;

export interface Chart {
  title: string;
  /** It is shown only if the server reports all of these. */
  needs: Figure[];
  /** `growth` is by how much a counter grew since the sample before, `seconds` ago. NaN leaves a gap. */
  value: (now: Required<ServerFigures>, growth: (counter: Figure) => number, seconds: number) => number;
  format: (value: number) => string;
  /** The distances between grid lines that read well, where decimal ones do not. */
  steps?: number[];
}

const tenths = (value: number): string => formatNumber(Math.round(value * 10) / 10);

const WHOLE_STEPS = [0, 1, 2, 3, 4, 5, 6].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));
const BYTE_STEPS = Array.from({ length: 24 }, (_, power) => 2 ** (20 + power));

function gauge(title: string, figure: Figure, format = tenths, steps = WHOLE_STEPS): Chart {
  return { title, needs: [figure], value: (now) => now[figure], format, steps };
}

function rate(title: string, counter: Figure): Chart {
  return {
    title,
    needs: [counter],
    value: (_, growth, seconds) => growth(counter) / seconds,
    format: tenths,
  };
}

const CHARTS: Chart[] = [
  rate("Requests a second", "requests"),
  {
    title: "Mean latency",
    needs: ["requestSeconds", "requestsTimed"],
    value: (_, growth) => (1000 * growth("requestSeconds")) / growth("requestsTimed"),
    format: formatMilliseconds,
  },
  rate("Queries a second", "queries"),
  gauge("Connections", "connections"),
  gauge("Memory", "residentBytes", formatBytes, BYTE_STEPS),
  {
    title: "CPU, of one core",
    needs: ["userSeconds", "systemSeconds"],
    value: (_, growth, seconds) => (100 * (growth("userSeconds") + growth("systemSeconds"))) / seconds,
    format: (percent) => `${tenths(percent)}%`,
  },
  gauge("Threads", "threads"),
  gauge("File descriptors", "fileDescriptors"),
];

export function chartsFor(figures: ServerFigures): Chart[] {
  return CHARTS.filter(({ needs }) => needs.every((figure) => figure in figures));
}

/** One value for each sample; null where there is none to give, as for a rate just after a restart. */
export function seriesOf(chart: Chart, samples: FigureSample[]): (number | null)[] {
  return samples.map(({ at, figures }, index) => {
    const before = samples[index - 1];
    const growth = (counter: Figure): number => {
      const grown = (figures[counter] ?? NaN) - (before?.figures[counter] ?? NaN);
      return grown >= 0 ? grown : NaN;
    };
    const value = chart.value(figures as Required<ServerFigures>, growth, (at - (before?.at ?? NaN)) / 1000);
    return Number.isFinite(value) ? value : null;
  });
}
