import type { IncomingMessage } from "node:http";
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import { SYSTEM_DATABASE } from "@/engine/catalogue/names";
import type { Session } from "@/engine/catalogue/session";
import { EngineError, unsupported } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { stringifyJson } from "@/engine/core/json";
import { admit } from "./admit";
import { Call, MAX_BODY_BYTES } from "./call";
import { failureReply } from "./failure-reply";
import { QUEUE_TIME_HEADER } from "./queue-time";
import type { Access, Reply } from "./route";
import { ROUTES } from "./routes/all-routes";
import type { Services } from "./services";
import { unservedFeature } from "./unserved-feature";

const DATABASE_PREFIX = /^\/_db\/([^/?]+)/;
const MAX_ANONYMOUS_BODY_BYTES = 64 * 1024;

export function createServer(services: Services): FastifyInstance {
  const server = Fastify({
    bodyLimit: MAX_BODY_BYTES,
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 2048 },
    rewriteUrl: routedUrl,
    frameworkErrors: (error, _, reply) => send(reply, failureReply(error)),
  });
  server.removeAllContentTypeParsers();
  server.addContentTypeParser("*", { parseAs: "buffer" }, (_, body, done) => done(null, body));
  server.setErrorHandler((error, _, reply) =>
    send(reply, failureReply(services.catalogue.file.explain(error))),
  );
  services.traffic.watch(server.server);
  server.addHook("onRequest", ({ headers }, reply, done) => {
    const { seconds } = services.queueTime;
    const limit = Number(headers[QUEUE_TIME_HEADER]);
    reply.header(QUEUE_TIME_HEADER, seconds.toFixed(6));
    done(limit > 0 && seconds > limit ? new EngineError(ERRORS.queueTimeViolated) : undefined);
  });

  const sessions = new WeakMap<FastifyRequest, Session>();
  const admitted = (request: FastifyRequest, access: Access): Promise<Session> =>
    admit(new Call(services, request), databaseNameOf(request), access);

  for (const route of ROUTES) {
    const { method, path: url } = route;
    if (route.access === "anyone") {
      const handler = async (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> =>
        send(reply, await route.handle(new Call(services, request)));
      server.route({ method, url, bodyLimit: MAX_ANONYMOUS_BODY_BYTES, handler });
      continue;
    }
    server.route({
      method,
      url,
      onRequest: async (request) => void sessions.set(request, await admitted(request, route.access)),
      handler: async (request, reply) =>
        send(reply, await route.handle(new Call(services, request), sessions.get(request)!)),
    });
  }

  // A hook, unlike a handler, answers before the body is read.
  server.addHook("onRequest", async (request) => {
    if (!request.is404) return;
    await admitted(request, "database");
    const path = request.url.split("?")[0]!;
    const feature = unservedFeature(request.method, path);
    if (feature) throw unsupported(feature);
    if (ROUTES.some(({ method }) => server.findRoute({ method, url: path })))
      throw new EngineError(ERRORS.methodNotAllowed);
    throw new EngineError(ERRORS.httpNotFound, `unknown path '${path}'`);
  });
  return server;
}

function routedUrl({ url = "/", headers }: IncomingMessage): string {
  // ArangoDB reads a body as JSON whatever its stated type, which Fastify would refuse if malformed.
  delete headers["content-type"];
  return url.replace(DATABASE_PREFIX, "").replace(/^\/*/, "/");
}

function databaseNameOf({ originalUrl }: FastifyRequest): string {
  try {
    return decodeURIComponent(DATABASE_PREFIX.exec(originalUrl)?.[1] ?? SYSTEM_DATABASE);
  } catch {
    throw new EngineError(ERRORS.httpBadParameter, "the database's name is not properly encoded");
  }
}

function send(reply: FastifyReply, { status, body, text, headers }: Reply): FastifyReply {
  return reply
    .code(status)
    .headers({
      "content-type": "application/json; charset=utf-8",
      "x-content-type-options": "nosniff",
      ...headers,
    })
    .send(text ?? (body === undefined ? undefined : stringifyJson(body)));
}
