import { AsyncResource } from "node:async_hooks";
import type { IncomingMessage, ServerResponse } from "node:http";
import { BUSY, BUSY_TEXT } from "@/lib/domain/failure/busy";
import { statsd } from "@/lib/server/telemetry/statsd";

/** Past this, a request is refused at once rather than left to wait behind the others. */
const MAX_IN_FLIGHT = Number(process.env.EDGEWISE_MAX_REQUESTS) || 200;
/** A turn of the event loop that is shorter than this had little to do. */
const QUIET_TURN_MS = 3;
/** Long work, such as an import, may leave no turn quiet. */
const MAX_GAP_MS = 20;

const NEVER_REFUSED = [
  // A page that lost one of its scripts would stay broken, and files cost little.
  /^(GET|HEAD) \/(_next\/static\/|icon\.svg$)/,
  // A load balancer would take a busy dashboard for a dead one.
  /^(GET|HEAD) \/healthz$/,
  // A token can be renewed only in its last minutes.
  /^POST \/api\/session$/,
  // Cancelling lessens the load. The monitoring page's one action kills a query.
  /^POST \/api\/db\/[^/]+\/(import\/cancel|console\/close)$/,
  /^POST \/db\/[^/]+\/monitoring$/,
];

let inFlight = 0;
const waiting: (() => void)[] = [];

export function requestsInFlight(): number {
  return inFlight;
}

/**
 * Starts waiting requests as those under way leave time for them. Node accepts one connection in each turn of its
 * loop, so with long turns a crowd would wait unseen in the system's queue, where it cannot be refused.
 */
function startInTurn(lastTurn: number, lastStart: number): void {
  const now = performance.now();
  const isDue = now - lastTurn < QUIET_TURN_MS || now - lastStart > MAX_GAP_MS;
  const start = isDue ? waiting.shift() : undefined;
  if (waiting.length > 0) setImmediate(startInTurn, now, isDue ? now : lastStart);
  start?.();
}

function refuseAsBusy({ headers }: IncomingMessage, response: ServerResponse): void {
  statsd()?.add("errors.busy", 1, "c");
  const isText = headers.accept?.includes("text/html") || headers["next-action"];
  response.writeHead(503, { "content-type": isText ? "text/plain" : "application/json", "retry-after": "1" });
  response.end(isText ? BUSY_TEXT : JSON.stringify({ ok: false, failure: BUSY }));
}

export function admit(request: IncomingMessage, response: ServerResponse, serve: () => void): void {
  const line = `${request.method} ${request.url?.split("?")[0]}`;
  if (NEVER_REFUSED.some((pattern) => pattern.test(line))) return serve();
  // Newcomers are turned away first, so that those at work can finish it.
  const limit = request.url?.startsWith("/login") ? MAX_IN_FLIGHT / 2 : MAX_IN_FLIGHT;
  if (inFlight >= limit) return refuseAsBusy(request, response);
  response.once("close", () => inFlight--);
  if (inFlight++ === 0) return serve();
  const now = performance.now();
  // Unbound, it would run in the asynchronous context of the request that began the queue.
  const start = AsyncResource.bind(() => response.closed || serve());
  if (waiting.push(start) === 1) setImmediate(startInTurn, now, now);
}
