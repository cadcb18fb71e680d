import { setTimeout as pause } from "node:timers/promises";
import { percentile } from "@/lib/telemetry/query-timings";

/** The server said at once that it is too busy. */
export class Refusal extends Error {
  constructor(readonly milliseconds: number) {
    super("Refused");
  }
}

export type Scenario = () => Promise<unknown>;

export interface Step {
  "a second": number;
  "p50 ms": number;
  "p95 ms": number;
  "p99 ms": number;
  errors: number;
  refused: number;
  "refusal p95 ms": number;
  "most in flight": number;
}

const STEP_SECONDS = 8;
const RISE = 1.2;
const HIGHEST_RATE = 400;
/** A rate is held if nothing fails and 95 in 100 scenarios end within this time. */
const HELD_MS = 1000;

const ascending = (values: number[]): number[] => values.sort((a, b) => a - b);

/** Starts scenarios on schedule, whatever the replies. Each is timed from when it was due. */
export async function runStep(scenario: Scenario, rate: number, seconds = STEP_SECONDS): Promise<Step> {
  const [times, refusals, errors]: [number[], number[], unknown[]] = [[], [], []];
  const running = new Set<Promise<unknown>>();
  let most = 0;
  const start = performance.now();
  for (let count = 0; count < rate * seconds; count++) {
    const due = start + (count * 1000) / rate;
    if (due > performance.now()) await pause(due - performance.now());
    const run: Promise<unknown> = scenario()
      .then(
        () => times.push(performance.now() - due),
        (error) => (error instanceof Refusal ? refusals.push(error.milliseconds) : errors.push(error)),
      )
      .finally(() => running.delete(run));
    most = Math.max(most, running.add(run).size);
  }
  await Promise.all(running);
  if (errors.length > 0) console.log(`First error: ${errors[0]}`);
  const at = (values: number[], percent: number): number =>
    Math.round(percentile(ascending(values), percent));
  return {
    "a second": rate,
    "p50 ms": at(times, 50),
    "p95 ms": at(times, 95),
    "p99 ms": at(times, 99),
    errors: errors.length,
    refused: refusals.length,
    "refusal p95 ms": at(refusals, 95) || 0,
    "most in flight": most,
  };
}

export const isHeld = (step: Step): boolean => step.errors + step.refused === 0 && step["p95 ms"] <= HELD_MS;

/** Raises the rate until it is not held, prints each step, and returns the highest that was. */
export async function highestRate(title: string, scenario: Scenario): Promise<number> {
  const steps: Step[] = [];
  await runStep(scenario, 4);
  for (let rate = 4; rate <= HIGHEST_RATE && steps.every(isHeld); rate = Math.round(rate * RISE * 10) / 10)
    steps.push(await runStep(scenario, rate));
  console.log(title);
  console.table(steps);
  return steps.findLast(isHeld)?.["a second"] ?? 0;
}
