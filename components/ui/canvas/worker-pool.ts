import { FailureError } from "@/lib/domain/failure/failure";

/** Runs jobs in workers that answer each message once. One is kept ready, as starting takes longer than most jobs. */
export class WorkerPool<Input, Output> {
  private idle?: Worker;

  constructor(private readonly start: () => Worker) {}

  warmUp(): void {
    this.idle ??= this.start();
  }

  /** Aborting ends the worker, and so the work. */
  run(input: Input, signal: AbortSignal): Promise<Output> {
    signal.throwIfAborted();
    const worker = this.idle ?? this.start();
    this.idle = undefined;
    return new Promise((resolve, reject) => {
      const fail = (reason: unknown): void => {
        worker.terminate();
        reject(reason);
      };
      const abort = (): void => fail(signal.reason);
      signal.addEventListener("abort", abort, { once: true });
      worker.onerror = (event) => {
        event.preventDefault();
        fail(
          new FailureError({
            kind: "fault",
            message: "The calculation broke off.",
            advice: "Reload the page, then try again.",
          }),
        );
      };
      worker.onmessage = ({ data }: MessageEvent<Output>) => {
        signal.removeEventListener("abort", abort);
        this.idle?.terminate();
        this.idle = worker;
        resolve(data);
      };
      worker.postMessage(input);
    });
  }
}
