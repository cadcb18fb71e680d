import { expect, test } from "@/e2e/support/test";
import { clusterSpellings } from "@/lib/domain/cleaning/cluster-spellings";
import { randomPerson } from "@/testing/random-people";
import { report } from "./measure";

function timeAmong(size: number): number {
  const names = new Set<string>();
  for (let at = 0; names.size < size; at++) names.add(randomPerson(at).name);
  const spellings = Array.from(names, (text) => ({ text, count: 1 }));
  const began = performance.now();
  const clusters = clusterSpellings(spellings, "sound");
  const time = performance.now() - began;
  // A search that is quick because it misses them is no result.
  expect(clusters.length).toBeGreaterThan(size / 25);
  return time;
}

test("clusters at ten times the spellings", () => {
  const [baseline, ours] = [timeAmong(25_000), timeAmong(250_000)];
  report({
    what: "Clusters among 250,000 spellings",
    against: "25,000",
    unit: "ms",
    ours,
    baseline,
    atMost: 15,
  });
});
