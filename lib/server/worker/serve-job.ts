import { parentPort, workerData } from "node:worker_threads";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { unwrap, type Result } from "@/lib/domain/failure/failure";
import { Connection } from "@/lib/server/arango/connection";
import { log } from "@/lib/server/telemetry/log";
import type { FromWorker, Job, JobOrder, ToWorker } from "./job";

/** The thread's side of `runInWorker`. It asks for each token, as only the main thread can renew one. */
export async function serveJob(jobs: Job[]): Promise<void> {
  const { name, input, connection, cancelled } = workerData as JobOrder;
  const send = (message: FromWorker): void => parentPort!.postMessage(message);
  const stop = new AbortController();
  const waiting = new Map<number, (token: Result<string>) => void>();
  let asked = 0;

  parentPort!.on("message", (message: ToWorker) => {
    if ("cancel" in message) return stop.abort();
    waiting.get(message.asked)?.(message.token);
    waiting.delete(message.asked);
  });

  function token(): Promise<string> {
    send({ askToken: ++asked });
    return new Promise<Result<string>>((resolve) => waiting.set(asked, resolve)).then(unwrap);
  }

  function report(progress: unknown): void {
    if (Atomics.load(cancelled, 0)) stop.abort();
    send({ progress });
  }

  try {
    const job = jobs.find((each) => each.name === name);
    if (!job) throw new Error(`The job ${name} is not listed in the worker.`);
    const db = new Connection({ ...connection, token });
    send({
      result: { ok: true, value: await job.work(db, input as never, { signal: stop.signal, report }) },
    });
  } catch (error) {
    const failure = describeFailure(error);
    if (failure.kind === "fault") log.error({ stack: (error as Error | undefined)?.stack }, failure.message);
    send({ result: { ok: false, failure } });
  }
}
