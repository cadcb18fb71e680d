import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse, unwrap, type Result } from "@/lib/domain/failure/failure";

export interface Child {
  name: "engine" | "dashboard";
  url: string;
  pid: number | undefined;
  /** Resolves, to the signal or status, when the process is gone. */
  ended: Promise<string>;
  stop: () => Promise<void>;
}

export interface Service {
  url: string;
  close?: () => Promise<void>;
}

const STOP_GRACE_MS = 10_000;

/** Starts a bundle beside this one, and waits until it serves. */
export async function startChild(name: Child["name"], variables: object): Promise<Child> {
  const bundle = fileURLToPath(new URL(`${name}-process.js`, import.meta.url));
  const child = fork(bundle, {
    env: { ...process.env, ...variables },
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  const ended = new Promise<string>((resolve) => {
    child.once("exit", (status, signal) => resolve(signal ?? `status ${status}`));
    child.once("error", ({ message }) => resolve(message));
  });
  const stop = async (): Promise<void> => {
    if (child.connected) child.disconnect();
    const timer = setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS);
    await ended;
    clearTimeout(timer);
  };
  const started = new Promise<Result<string>>((resolve) => child.once("message", resolve));
  const outcome = await Promise.race([started, ended]);
  if (typeof outcome === "string") refuse("unavailable", `The ${name} ended as it started (${outcome}).`);
  if (!outcome.ok) await stop();
  return { name, url: unwrap(outcome), pid: child.pid, ended, stop };
}

/** The child's side. It lives as long as the channel to its parent, which closes however the parent ends. */
export async function runAsChild(start: () => Promise<Service>): Promise<void> {
  // Ctrl-C reaches the whole process group, but the parent ends its children in order.
  process.on("SIGINT", () => undefined);
  const stopped = new Promise((resolve) => {
    if (!process.connected) resolve(undefined);
    process.once("disconnect", resolve).once("SIGTERM", resolve);
  });
  let service: Service | undefined;
  let outcome: Result<string>;
  try {
    service = await start();
    outcome = { ok: true, value: service.url };
  } catch (error) {
    outcome = { ok: false, failure: describeFailure(error) };
  }
  if (process.connected) process.send?.(outcome);
  await stopped;
  await service?.close?.();
  process.exit();
}
