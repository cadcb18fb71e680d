import type { Result } from "@/lib/domain/failure/failure";
import type { Connection, ConnectionSettings } from "@/lib/server/arango/connection";

export interface JobTask<Progress> {
  /** In a thread, it also aborts during `report`, so code that never awaits can check it after each one. */
  signal?: AbortSignal;
  report?: (progress: Progress) => void;
}

/** Work that may keep a thread busy. Its input, progress and output must be plain data. */
export interface Job<Input = never, Output = unknown, Progress = unknown> {
  /** Its name in cli/worker/worker-thread.ts, which lists every job. */
  name: string;
  work: (db: Connection, input: Input, task: JobTask<Progress>) => Promise<Output>;
}

export interface JobOrder {
  name: string;
  input: unknown;
  connection: Omit<ConnectionSettings, "token">;
  /** Shared memory: its first number becomes 1 on cancelling, which a busy thread sees without a message. */
  cancelled: Int32Array;
}

export type FromWorker = { progress: unknown } | { askToken: number } | { result: Result<unknown> };

export type ToWorker = { cancel: true } | { asked: number; token: Result<string> };
