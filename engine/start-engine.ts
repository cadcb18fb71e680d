import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import { Catalogue } from "./catalogue/catalogue";
import { hashPassword } from "./catalogue/passwords";
import { removeExpired } from "./catalogue/remove-expired";
import { StreamTransactions } from "./catalogue/stream-transactions";
import { EngineStartError } from "./core/engine-start-error";
import { createServer } from "./http/create-server";
import { QueueTime } from "./http/queue-time";
import type { Services } from "./http/services";
import { Tokens } from "./http/tokens";
import { Traffic } from "./http/traffic";
import { Cursors } from "./queries/cursors";
import { QueryTracker } from "./queries/query-tracker";

export { EngineStartError };

const HOUSEKEEPING_MS = 1000;

interface EngineOptions {
  dataDir: string;
  /** 0 takes any free port. */
  port: number;
  host?: string;
  /** Used on the first start only. */
  rootPassword: string;
  sessionTimeoutSeconds?: number;
}

interface Engine {
  url: string;
  firstStart: boolean;
  close(): Promise<void>;
}

export async function startEngine(options: EngineOptions): Promise<Engine> {
  const { dataDir, port, host = "127.0.0.1", rootPassword, sessionTimeoutSeconds = 3600 } = options;
  const catalogue = Catalogue.open(dataDir);
  const services: Services = {
    catalogue,
    tokens: new Tokens(catalogue.tokenSecret, sessionTimeoutSeconds),
    transactions: new StreamTransactions(),
    queries: new QueryTracker(),
    cursors: new Cursors(),
    traffic: new Traffic(),
    queueTime: new QueueTime(HOUSEKEEPING_MS),
  };
  const server = createServer(services);
  const housekeeping = setInterval(() => keepHouse(services), HOUSEKEEPING_MS).unref();
  const close = async (): Promise<void> => {
    clearInterval(housekeeping);
    for (const run of services.queries.running.values()) run.kill();
    for (const stream of services.transactions.running()) stream.end("aborted");
    await server.close();
    catalogue.close();
  };
  try {
    const firstStart = catalogue.isEmpty;
    const password = firstStart ? await hashPassword(rootPassword) : undefined;
    const url = await listen(server, host, port);
    // Last of all, so that a start that fails never keeps a password that nobody was shown.
    if (password) catalogue.initialise(password);
    return { url, firstStart, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function listen(server: FastifyInstance, host: string, port: number): Promise<string> {
  try {
    await server.listen({ host, port });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    throw new EngineStartError("port-taken", `Port ${port} is taken, so the engine cannot listen on it.`);
  }
  return `http://${host.includes(":") ? `[${host}]` : host}:${(server.server.address() as AddressInfo).port}`;
}

function keepHouse({ catalogue, cursors, transactions, queueTime }: Services): void {
  queueTime.sample();
  const now = Date.now();
  cursors.expire(now);
  transactions.expire(now);
  // A full disk or a damaged file is reported to the clients that meet it; the next round tries again.
  removeExpired(catalogue, now).catch((error) => catalogue.file.explain(error));
}
