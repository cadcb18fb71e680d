import { runDirectly } from "@/engine/catalogue/run-directly";
import type { Session } from "@/engine/catalogue/session";
import type { StreamTransaction } from "@/engine/catalogue/stream-transactions";
import { declare, type Workspace } from "@/engine/catalogue/workspace";
import type { AccessMode } from "@/engine/core/data-access";
import type { Call } from "./call";

export function streamTransactionOf(call: Call, session: Session): StreamTransaction | undefined {
  const id = call.header("x-arango-trx-id");
  return id ? call.services.transactions.get(session, id) : undefined;
}

/** Runs `work` whole or not at all: in the request's stream transaction if it names one, else on its own. */
export function withDocuments<Result>(
  call: Call,
  session: Session,
  wanted: [collection: string, mode: AccessMode][],
  work: (data: Workspace) => Result,
): Promise<Result> {
  const transaction = streamTransactionOf(call, session);
  const declared = declare(session, wanted);
  return transaction
    ? transaction.run(declared, work)
    : runDirectly(session, declared, work, call.flag("waitForSync"));
}
