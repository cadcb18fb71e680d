import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";
import type { Failure } from "@/lib/failure/failure";
import { statsd } from "@/lib/telemetry/statsd";
import { PEER_HEADER } from "./request-headers";

const REQUEST_START = "http.server.request.start";
/** Past this, a request is refused at once rather than left to wait behind the others. */
const MAX_IN_FLIGHT = Number(process.env.EDGEWISE_MAX_REQUESTS) || 200;

const BUSY: Failure = {
  kind: "unavailable",
  message: "Edgewise is too busy.",
  advice: "Try again in a moment.",
};

let inFlight = 0;

function isLocal({ socket, headers }: IncomingMessage): boolean {
  return /^(127\.|::1$|::ffff:127\.)/.test(socket.remoteAddress ?? "") && !headers["x-forwarded-for"];
}

function admit(request: IncomingMessage, response: ServerResponse, serve: RequestListener): void {
  // A page that lost one of its scripts would stay broken, and files cost little.
  if (inFlight >= MAX_IN_FLIGHT && !request.url?.startsWith("/_next/static/")) {
    statsd()?.add("errors.busy", 1, "c");
    const page = request.headers.accept?.includes("text/html");
    response.writeHead(503, { "content-type": page ? "text/plain" : "application/json", "retry-after": "1" });
    response.end(page ? `${BUSY.message} ${BUSY.advice}` : JSON.stringify({ ok: false, failure: BUSY }));
    return;
  }
  inFlight++;
  response.once("close", () => inFlight--);
  request.headers[PEER_HEADER] = request.socket.remoteAddress;
  // Compressing costs more time than it saves where nothing leaves the machine.
  if (isLocal(request)) delete request.headers["accept-encoding"];
  serve(request, response);
}

/** Next hands out its server nowhere, but Node announces it with the first request. */
function standBeforeNext(message: unknown): void {
  const { server } = message as { server: Server };
  const listeners = server.listeners("request") as RequestListener[];
  const serve: RequestListener = (...exchange) => listeners.forEach((listener) => listener(...exchange));
  server.removeAllListeners("request").on("request", (request, response) => admit(request, response, serve));
  unsubscribe(REQUEST_START, standBeforeNext);
}

/** Runs once, before the dashboard takes its first request. */
export function startUp(): void {
  subscribe(REQUEST_START, standBeforeNext);
  statsd()?.watch("requests_in_flight", () => inFlight);
}
