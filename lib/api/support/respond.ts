import { refuse, type FailureKind } from "@/lib/domain/failure/failure";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Watch } from "@/lib/domain/live/probes";
import type { StreamLine } from "@/lib/domain/wire/replies";
import { attempt } from "./attempt";

/** A response that remembers, for the compiler alone, what it carries. */
export type Reply<Output, Progress = never> = Response & { carries?: { output: Output; progress: Progress } };

export interface Task<Progress> {
  /** Aborts when the browser gives up. */
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

const PRIVATE = { "cache-control": "no-store" };

const STATUS: Record<FailureKind, number> = {
  invalid: 400,
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  limit: 413,
  cancelled: 499,
  fault: 500,
  unsupported: 501,
  unavailable: 503,
};

function jsonResponse(body: unknown, status = 200): Response {
  return new Response(stringifyJson(body), {
    status,
    headers: { ...PRIVATE, "content-type": "application/json" },
  });
}

export function valueResponse<Output>(value: Output, watch?: Watch): Reply<Output> {
  return jsonResponse({ ok: true, value, watch });
}

/** Streams what `work` reports as JSON lines, and then its result. */
export function progressResponse<Output, Progress>(
  request: Request,
  work: (task: Task<Progress>) => Promise<Output>,
): Reply<Output, Progress> {
  const left = new AbortController();
  const signal = AbortSignal.any([request.signal, left.signal]);
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const write = (line: StreamLine<Progress, Output>): void => {
        if (!left.signal.aborted) controller.enqueue(Buffer.from(`${stringifyJson(line)}\n`));
      };
      void attempt(() => work({ signal, report: (progress) => write({ progress }) })).then((result) => {
        write(result);
        if (!left.signal.aborted) controller.close();
      });
    },
    cancel: () => left.abort(),
  });
  const unbuffered = { "cache-control": "no-store, no-transform", "x-accel-buffering": "no" };
  return new Response(body, { headers: { ...unbuffered, "content-type": "application/x-ndjson" } });
}

/** Next makes this check for actions, but not for routes. */
function refuseForeignOrigin({ method, headers }: Request): void {
  const origin = headers.get("origin");
  if (method === "GET" || origin === null) return;
  const host = (headers.get("x-forwarded-host") ?? headers.get("host"))?.split(",")[0]?.trim();
  if (!URL.canParse(origin) || new URL(origin).host !== host)
    refuse("forbidden", "This request came from another site.");
}

/** A route that answers for any failure, and takes changes only from this site's own pages. */
export async function respond(request: Request, work: () => Promise<Response>): Promise<Response> {
  const result = await attempt(async () => {
    refuseForeignOrigin(request);
    return work();
  });
  return result.ok ? result.value : jsonResponse(result, STATUS[result.failure.kind]);
}
