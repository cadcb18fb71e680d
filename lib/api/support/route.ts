import "server-only";
import type { z } from "zod";
import { refuse, type FailureKind } from "@/lib/domain/failure/failure";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { StreamLine } from "@/lib/domain/wire/action";
import type { Connection } from "@/lib/server/arango/connection";
import { attempt, parseInput } from "./attempt";
import { openDatabase } from "./session";

type RouteHandler = (request: Request, context: { params: Promise<{ db: string }> }) => Promise<Response>;

const MAX_INPUT_BYTES = 16 * 2 ** 20;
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

export function valueResponse(value: unknown): Response {
  return jsonResponse({ ok: true, value });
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

/** A route under /api/db/[db] that makes its own response, for uploads and downloads. */
export function rawRoute(work: (db: Connection, request: Request) => Promise<Response>): RouteHandler {
  return (request, { params }) =>
    respond(request, async () => work(await openDatabase((await params).db), request));
}

/** The JSON in `?input=` or, where there is none, in the body. */
export async function readInput<Schema extends z.ZodType>(
  request: Request,
  schema: Schema,
): Promise<z.output<Schema>> {
  const text = new URL(request.url).searchParams.get("input") ?? (await readBody(request));
  return schema.parse(parseInput(text || "{}"));
}

async function readBody({ body }: Request): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_INPUT_BYTES)
      refuse("limit", `A request may hold at most ${MAX_INPUT_BYTES / 2 ** 20} MiB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** A read, exported as POST. `signal` aborts when the browser gives up. */
export function route<Schema extends z.ZodType>(
  schema: Schema,
  work: (db: Connection, input: z.output<Schema>, signal: AbortSignal) => Promise<unknown>,
): RouteHandler {
  return rawRoute(async (db, request) =>
    valueResponse(await work(db, await readInput(request, schema), request.signal)),
  );
}

export interface LongWork {
  signal: AbortSignal;
  report: (progress: unknown) => void;
}

/** Streams what `work` reports as JSON lines, and then its result. */
export function progressResponse(request: Request, work: (task: LongWork) => Promise<unknown>): Response {
  const left = new AbortController();
  const signal = AbortSignal.any([request.signal, left.signal]);
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const write = (line: StreamLine<unknown, unknown>): void => {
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

/** Long work that shows progress and can be cancelled, exported as POST. */
export function progressRoute<Schema extends z.ZodType>(
  schema: Schema,
  work: (db: Connection, input: z.output<Schema>, task: LongWork) => Promise<unknown>,
): RouteHandler {
  return rawRoute(async (db, request) => {
    const input = await readInput(request, schema);
    return progressResponse(request, (task) => work(db, input, task));
  });
}
