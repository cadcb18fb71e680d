import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

export interface Exchange {
  method: string;
  /** With its database and query string. */
  path: string;
  headers: http.IncomingHttpHeaders;
  body: Buffer;
  /** Sends the request on, with another body if one is given. */
  forward: (body?: string) => Promise<Answer>;
}

export interface Answer {
  status: number;
  headers?: http.OutgoingHttpHeaders;
  body: string | Buffer;
}

export const jsonAnswer = (body: unknown, status = 200): Answer => ({
  status,
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});

/** A loopback server in front of `target`. Where `handle` gives no answer, the connection is cut. */
export async function startProxy(
  target: string | (() => string),
  handle: (exchange: Exchange) => Promise<Answer | undefined> | Answer = ({ forward }) => forward(),
  tls?: https.ServerOptions,
) {
  const listener: http.RequestListener = async (request, response) => {
    const { method = "GET", url: path = "/", headers } = request;
    const body = await buffer(request);
    const forward = async (sent: string | Buffer = body) => {
      const length = headers["content-length"] && { "content-length": Buffer.byteLength(sent) };
      const origin = typeof target === "string" ? target : target();
      const [reply] = await once(
        http.request(origin + path, { method, headers: { ...headers, ...length }, agent: false }).end(sent),
        "response",
      );
      return { status: reply.statusCode, headers: reply.headers, body: await buffer(reply) };
    };
    const answer = await Promise.resolve(handle({ method, path, headers, body, forward })).catch(
      () => undefined,
    );
    if (answer) response.writeHead(answer.status, answer.headers).end(answer.body);
    else response.destroy();
  };
  const server = tls ? https.createServer(tls, listener) : http.createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `${tls ? "https" : "http"}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
