import { setTimeout as pause } from "node:timers/promises";
import { percentile } from "@/lib/server/telemetry/query-timings";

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
/** Node compiles the code that is used most only after some hundreds of scenarios. */
const WARM_UP_SCENARIOS = 1000;
const WARM_UP_AT_ONCE = 10;
const RISE = 1.15;
const MAX_STEPS = 25;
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

/** Each of `people` runs the scenario `times` in a row. Any error or refusal is thrown. */
export async function runTogether(scenario: Scenario, people: number, times: number): Promise<void> {
  const inRow = async (): Promise<void> => {
    for (let count = 0; count < times; count++) await scenario();
  };
  await Promise.all(Array.from({ length: people }, inRow));
}

interface Contestant {
  title: string;
  scenario: Scenario;
  firstRate: number;
}

/**
 * Raises each contestant's rate until it is twice not held, prints the steps, and returns the highest that was held.
 * They take turns, so that a slow spell of the machine meets them all.
 */
export async function highestRates(contestants: Contestant[]): Promise<number[]> {
  const ladders = contestants.map((contestant) => ({ ...contestant, steps: [] as Step[] }));
  const isOver = ({ steps }: { steps: Step[] }): boolean =>
    steps.length === MAX_STEPS || (steps.length > 1 && !steps.slice(-2).some(isHeld));
  for (const { scenario } of ladders)
    await runTogether(scenario, WARM_UP_AT_ONCE, WARM_UP_SCENARIOS / WARM_UP_AT_ONCE);
  while (!ladders.every(isOver)) {
    for (const { scenario, firstRate, steps } of ladders.filter((ladder) => !isOver(ladder))) {
      const rate = firstRate * RISE ** steps.filter(isHeld).length;
      steps.push(await runStep(scenario, Math.round(rate * 10) / 10));
    }
  }
  return ladders.map(({ title, steps }) => {
    console.log(title);
    console.table(steps);
    return steps.findLast(isHeld)?.["a second"] ?? 0;
  });
}
