import "server-only";
import { unstable_rethrow } from "next/navigation";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse, type Result } from "@/lib/domain/failure/failure";
import { parseJson } from "@/lib/domain/json/exact-json";
import { fitsInHeap, TOO_MANY_PARTS } from "@/lib/server/process/fits-in-heap";
import { log } from "@/lib/server/telemetry/log";
import { statsd } from "@/lib/server/telemetry/statsd";

/** The one place where the dashboard's server catches. */
export async function attempt<T>(work: () => Promise<T>): Promise<Result<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    unstable_rethrow(error);
    const failure = describeFailure(error);
    statsd()?.add(`errors.${failure.kind}`, 1, "c");
    if (failure.kind === "fault") log.error({ stack: (error as Error | undefined)?.stack }, failure.message);
    return { ok: false, failure };
  }
}

export function parseInput(text: string): unknown {
  if (!fitsInHeap(text)) refuse("limit", `The request ${TOO_MANY_PARTS}.`);
  try {
    return parseJson(text);
  } catch {
    return refuse("invalid", "The request is not valid JSON.");
  }
}
