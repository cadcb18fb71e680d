import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { PEER_HEADER, PROTOCOL_HEADER } from "@/lib/server/process/request-headers";
import { statsd } from "@/lib/server/telemetry/statsd";
import { admit, requestsInFlight } from "./admission";
import type { Service } from "./child";
import { dashboardUrl } from "./dashboard-port";

function isLocal({ socket, headers }: IncomingMessage): boolean {
  return /^(127\.|::1$|::ffff:127\.)/.test(socket.remoteAddress ?? "") && !headers["x-forwarded-for"];
}

/** Runs Next as a custom server: the build in dist/dashboard or, in development, the checkout's source. */
export async function runDashboard(): Promise<Service> {
  const { HOSTNAME: hostname = "", PORT, NODE_ENV, KEEP_ALIVE_TIMEOUT } = process.env;
  const port = Number(PORT);
  const dev = NODE_ENV === "development";
  const folder = new URL(dev ? "../../" : "../dashboard/", import.meta.url);
  process.chdir(fileURLToPath(folder));

  // Node gives a request five minutes to arrive, which is too little for a large upload on a slow line.
  const httpServer = createServer({ requestTimeout: 0, headersTimeout: 60_000 });
  if (Number(KEEP_ALIVE_TIMEOUT) > 0) httpServer.keepAliveTimeout = Number(KEEP_ALIVE_TIMEOUT);
  const next = createRequire(folder)("next") as typeof import("next").default;
  const app = next({ dev, hostname, port, httpServer });
  await app.prepare();
  const handle = app.getRequestHandler();

  httpServer.on("request", (request, response) => {
    request.headers[PEER_HEADER] = request.socket.remoteAddress;
    request.headers[PROTOCOL_HEADER] = request.headers["x-forwarded-proto"] ?? "http";
    delete request.headers["x-forwarded-proto"];
    // Compressing costs more time than it saves where nothing leaves the machine.
    if (isLocal(request)) delete request.headers["accept-encoding"];
    admit(request, response, () => {
      handle(request, response).catch((error: Error) => response.destroy(error));
    });
  });
  statsd()?.watch("requests_in_flight", requestsInFlight);
  await once(httpServer.listen(port, hostname), "listening");
  // Only development has helpers to end. Closing would wait for long work, which is finished after a restart instead.
  return { url: dashboardUrl(hostname, port), close: dev ? () => app.close() : undefined };
}
