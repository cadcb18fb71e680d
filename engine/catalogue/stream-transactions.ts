import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { Lock } from "@/engine/storage/lock";
import { Step, Transaction } from "@/engine/storage/transaction";
import { type Declared, lockCollections } from "./collection-locks";
import { nextHandle } from "./next-handle";
import type { Session } from "./session";
import { Workspace } from "./workspace";

const IDLE_MS = 60_000;
const REMEMBERED_MS = 600_000;
const TURN_WAIT_SECONDS = 8;

interface TransactionOptions {
  allowImplicit?: boolean;
  waitForSync?: boolean;
  lockTimeout?: number;
  maxTransactionSize?: number;
}

/** Takes the locks first, so that the snapshot holds all that earlier exclusive writers did. */
export async function beginTransaction(
  { database }: Session,
  declared: Declared,
  options: TransactionOptions,
): Promise<Transaction> {
  const release = await lockCollections(database, declared, options.lockTimeout || undefined);
  const transaction = new Transaction(database.file, database.watchers, release, options.maxTransactionSize);
  if (options.waitForSync) transaction.requireDurability();
  return transaction;
}

/** A transaction that spans requests, and takes them one at a time. */
export class StreamTransaction {
  readonly id = nextHandle();
  status: "running" | "committed" | "aborted" = "running";
  lastUsed = Date.now();
  isBusy = false;
  private readonly turn = new Lock();

  constructor(
    readonly session: Session,
    private transaction: Transaction | undefined,
    private readonly declared: Declared,
    private readonly allowImplicit: boolean | undefined,
  ) {}

  /** A step's writes join the transaction at `step.commit()`. */
  beginStep(wanted: Declared): { step: Step; data: Workspace } {
    const step = new Step(this.requireRunning());
    const data = new Workspace(this.session, step, this.declared, this.allowImplicit);
    for (const [collection, mode] of wanted) data.requireDeclared(collection, mode);
    return { step, data };
  }

  run<Result>(wanted: Declared, work: (data: Workspace) => Result): Promise<Result> {
    return this.inTurn(() => {
      const { step, data } = this.beginStep(wanted);
      const result = work(data);
      step.commit();
      return result;
    });
  }

  async inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    if (!(await this.turn.acquire(true, TURN_WAIT_SECONDS))) {
      throw new EngineError(ERRORS.locked, `transaction ${this.id} is already in use by another request`);
    }
    this.isBusy = true;
    try {
      return await work();
    } finally {
      this.isBusy = false;
      this.lastUsed = Date.now();
      this.turn.release();
    }
  }

  /** Asking again for the same end is no error. */
  end(status: "committed" | "aborted"): void {
    if (this.status === status) return;
    const { transaction } = this;
    if (!transaction)
      throw new EngineError(ERRORS.disallowedOperation, `transaction was already ${this.status}`);
    this.transaction = undefined;
    this.status = "aborted";
    if (status === "committed") transaction.commit();
    else transaction.abort();
    this.status = status;
  }

  requireRunning(): Transaction {
    if (this.transaction) return this.transaction;
    const kind = this.status === "aborted" ? ERRORS.transactionAborted : ERRORS.disallowedOperation;
    throw new EngineError(kind, `transaction ${this.id} has already been ${this.status}`);
  }
}

export class StreamTransactions {
  private readonly byId = new Map<string, StreamTransaction>();

  async begin(session: Session, declared: Declared, options: TransactionOptions): Promise<StreamTransaction> {
    const transaction = await beginTransaction(session, declared, options);
    const stream = new StreamTransaction(session, transaction, declared, options.allowImplicit);
    this.byId.set(stream.id, stream);
    return stream;
  }

  get(session: Session, id: string): StreamTransaction {
    if (!/^\d+$/.test(id)) throw new EngineError(ERRORS.badParameter, "invalid transaction ID");
    const stream = this.byId.get(id);
    if (stream?.session.isSame(session)) return stream;
    throw new EngineError(ERRORS.transactionNotFound, `transaction '${id}' not found`);
  }

  running(): StreamTransaction[] {
    return [...this.byId.values()].filter(({ status }) => status === "running");
  }

  expire(now: number): void {
    for (const stream of this.byId.values()) {
      if (stream.isBusy) continue;
      if (stream.status === "running" && now - stream.lastUsed > IDLE_MS) stream.end("aborted");
      if (now - stream.lastUsed > REMEMBERED_MS) this.byId.delete(stream.id);
    }
  }
}
