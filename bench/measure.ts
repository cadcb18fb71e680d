import { test } from "@playwright/test";

export interface Comparison {
  what: string;
  /** Such as "ms" or "MiB". */
  unit: string;
  ours: number;
  baseline: number;
  /** What the baseline is, in a few words. */
  against: string;
  /** The target for ours ÷ baseline. Left out, the ratio is only shown. */
  atMost?: number;
}

/** Adds a row to the table that ends the run. A missed target is shown as missed, and fails nothing. */
export function report(comparison: Comparison): void {
  test.info().annotations.push({ type: "comparison", description: JSON.stringify(comparison) });
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The median milliseconds of each of two jobs. They take turns, after one untimed run each. */
export async function timeSideBySide(
  ours: () => unknown,
  baseline: () => unknown,
  rounds = 7,
): Promise<Pick<Comparison, "unit" | "ours" | "baseline">> {
  const sides = [ours, baseline].map((job) => ({ job, times: [] as number[] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { job, times } of sides) {
      const start = performance.now();
      await job();
      if (round > 0) times.push(performance.now() - start);
    }
  }
  const [first = NaN, second = NaN] = sides.map(({ times }) => median(times));
  return { unit: "ms", ours: first, baseline: second };
}
