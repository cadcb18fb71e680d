import { Worker } from "node:worker_threads";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse, unwrap, type Result } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { processWide } from "@/lib/server/process/process-wide";
import type { FromWorker, Job, JobOrder, JobTask, ToWorker } from "./job";

/** Each may hold a large graph in memory. */
const MAX_RUNNING = 4;
/** A cancelled query is killed on the server in the background, over about a second. */
const CLEAN_UP_MS = 2000;

const threads = processWide("worker-threads", (): { bundle?: string; running: number } => ({ running: 0 }));

/** Names the bundle of cli/worker/worker-thread.ts. Until then, as in quick tests, jobs run in the caller's thread. */
export function startJobsFrom(bundle: string): void {
  threads.bundle = bundle;
}

function outcomeOf<Progress>(
  worker: Worker,
  token: () => string | Promise<string>,
  report: JobTask<Progress>["report"],
): Promise<Result<unknown>> {
  async function answer(asked: number): Promise<void> {
    const send = (result: Result<string>): void =>
      worker.postMessage({ asked, token: result } satisfies ToWorker);
    try {
      send({ ok: true, value: await token() });
    } catch (error) {
      send({ ok: false, failure: describeFailure(error) });
    }
  }

  return new Promise((resolve, reject) => {
    worker.on("message", (message: FromWorker) => {
      if ("result" in message) resolve(message.result);
      else if ("askToken" in message) void answer(message.askToken);
      else report?.(message.progress as Progress);
    });
    worker.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return reject(error);
      resolve({
        ok: false,
        failure: { kind: "limit", message: "This needs more memory than Edgewise has." },
      });
    });
    worker.on("exit", (status) => reject(new Error(`A worker thread ended with status ${status}`)));
  });
}

/** Runs a job in a thread of its own, as the same user, so that other requests are served meanwhile. */
export async function runInWorker<Input, Output, Progress>(
  { name, work }: Job<Input, Output, Progress>,
  db: Connection,
  input: Input,
  { signal, report }: JobTask<Progress> = {},
): Promise<Output> {
  signal?.throwIfAborted();
  if (!threads.bundle) return work(db, input, { signal, report });
  if (threads.running >= MAX_RUNNING)
    refuse("unavailable", `This dashboard is busy with ${MAX_RUNNING} other long calculations.`, {
      advice: "Try again when one has ended.",
    });
  const { token, ...connection } = db.settings;
  const cancelled = new Int32Array(new SharedArrayBuffer(4));
  const workerData: JobOrder = { name, input, connection, cancelled };
  const worker = new Worker(/* turbopackIgnore: true */ threads.bundle, { workerData });

  // The job ends by itself, so that it leaves no transaction or cursor open.
  function cancel(): void {
    Atomics.store(cancelled, 0, 1);
    worker.postMessage({ cancel: true } satisfies ToWorker);
  }

  threads.running++;
  signal?.addEventListener("abort", cancel);
  try {
    return unwrap(await outcomeOf(worker, token, report)) as Output;
  } finally {
    threads.running--;
    signal?.removeEventListener("abort", cancel);
    setTimeout(() => void worker.terminate(), signal?.aborted ? CLEAN_UP_MS : 0);
  }
}
