import { expect, it } from "vitest";
import { parseFigures } from "@/lib/server/admin/monitoring/server-figures";
import { chartsFor, seriesOf } from "./charts";

it("reads samples with and without labels, and has no chart for what is not reported", () => {
  const figures = parseFigures(`# HELP arangodb_process_statistics_number_of_threads Threads
arangodb_process_statistics_number_of_threads 41
arangodb_process_statistics_resident_set_size{role="COORDINATOR",shortname="a b}"} 1.5e+08
arangodb_process_statistics_resident_set_size_percent{role="COORDINATOR"} 0.02
arangodb_process_statistics_user_time{role="COORDINATOR"} 3.5
arangodb_file_descriptors_current{role="COORDINATOR"} NaN
`);
  expect(figures).toEqual({ threads: 41, residentBytes: 150_000_000, userSeconds: 3.5 });
  expect(chartsFor(figures).map(({ title }) => title)).toEqual(["Memory", "Threads"]);
});

it("turns counters into rates, with a gap at the start, at a restart and where nothing was timed", () => {
  const samples = [
    [0, 100, 1],
    [2000, 110, 1.5],
    [4000, 110, 1.5],
    [6000, 4, 0.25],
  ].map(([at, requests, requestSeconds]) => ({
    at,
    figures: { requests, requestsTimed: requests, requestSeconds },
  }));
  const [rate, latency] = chartsFor(samples[0].figures);
  expect(seriesOf(rate, samples)).toEqual([null, 5, 0, null]);
  expect(seriesOf(latency, samples)).toEqual([null, 50, null, null]);
});
