import { z } from "zod";
import { parseInput } from "@/engine/core/parse-input";
import type { Session } from "@/engine/catalogue/session";
import type { StreamTransaction } from "@/engine/catalogue/stream-transactions";
import { declare } from "@/engine/catalogue/workspace";
import type { Call } from "../call";
import { ok, type Reply, type Route, route } from "../route";

const MAX_LOCK_TIMEOUT_SECONDS = 900;

const names = z.union([z.string().transform((name) => [name]), z.array(z.string())]).nullish();
const beginSchema = z.object({
  collections: z.object({ read: names, write: names, exclusive: names }),
  allowImplicit: z.boolean().optional(),
  waitForSync: z.boolean().optional(),
  lockTimeout: z
    .number()
    .min(0)
    .transform((seconds) => Math.min(seconds, MAX_LOCK_TIMEOUT_SECONDS))
    .optional(),
  maxTransactionSize: z.number().positive().optional(),
});

const TRANSACTION = "/_api/transaction/:id";

export const TRANSACTION_ROUTES: Route[] = [
  route("POST", "/_api/transaction/begin", "database", async (call, session) => {
    const { collections, ...options } = parseInput(beginSchema, call.object());
    const wanted = (["read", "write", "exclusive"] as const).flatMap((mode) =>
      (collections[mode] ?? []).map((name) => [name, mode] as const),
    );
    return statusReply(
      await call.services.transactions.begin(session, declare(session, wanted), options),
      201,
    );
  }),
  route("GET", "/_api/transaction", "database", (call, session) => {
    const own = call.services.transactions.running().filter((stream) => stream.session.isSame(session));
    return { status: 200, body: { transactions: own.map(({ id, status }) => ({ id, state: status })) } };
  }),
  route("GET", TRANSACTION, "database", (call, session) =>
    statusReply(call.services.transactions.get(session, call.param("id"))),
  ),
  route("PUT", TRANSACTION, "database", (call, session) => end(call, session, "committed")),
  route("DELETE", TRANSACTION, "database", (call, session) => end(call, session, "aborted")),
];

async function end(call: Call, session: Session, status: "committed" | "aborted"): Promise<Reply> {
  const stream = call.services.transactions.get(session, call.param("id"));
  await stream.inTurn(() => stream.end(status));
  return statusReply(stream);
}

function statusReply({ id, status }: StreamTransaction, code = 200): Reply {
  return ok({ result: { id, status } }, code);
}
