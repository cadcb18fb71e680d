import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { IncomingMessage, RequestListener, Server } from "node:http";
import { PEER_HEADER } from "@/lib/api/support/request-headers";
import { statsd } from "@/lib/server/telemetry/statsd";
import { admit, requestsInFlight } from "./admission";

const REQUEST_START = "http.server.request.start";

function isLocal({ socket, headers }: IncomingMessage): boolean {
  return /^(127\.|::1$|::ffff:127\.)/.test(socket.remoteAddress ?? "") && !headers["x-forwarded-for"];
}

function prepare(request: IncomingMessage): void {
  request.headers[PEER_HEADER] = request.socket.remoteAddress;
  // Compressing costs more time than it saves where nothing leaves the machine.
  if (isLocal(request)) delete request.headers["accept-encoding"];
}

/** Next hands out its server nowhere, but Node announces it with the first request. */
function standBeforeNext(message: unknown): void {
  const { server } = message as { server: Server };
  const listeners = server.listeners("request") as RequestListener[];
  server.removeAllListeners("request").on("request", (request, response) => {
    prepare(request);
    admit(request, response, () => listeners.forEach((listener) => listener(request, response)));
  });
  unsubscribe(REQUEST_START, standBeforeNext);
}

/** Runs once, before the dashboard takes its first request. */
export function startUp(): void {
  subscribe(REQUEST_START, standBeforeNext);
  statsd()?.watch("requests_in_flight", requestsInFlight);
}
