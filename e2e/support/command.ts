import { spawn } from "node:child_process";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "@playwright/test";
import { RECORDING_VARIABLES } from "./recordings";

const BIN = path.resolve(import.meta.dirname, "../../bin/edgewise.js");

export interface CommandOptions {
  env?: Record<string, string | undefined>;
  cwd?: string;
  /** Standard input. */
  input?: string | Buffer;
  /** The command of an installed package, in place of this checkout's. */
  bin?: string;
}

export interface CommandResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** A running `edgewise …`. */
export function startCommand(
  args: string[],
  { env, cwd = tmpdir(), input = "", bin = BIN }: CommandOptions = {},
) {
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    // Playwright sets FORCE_COLOR, and Node warns of that where NO_COLOR is set too.
    env: { ...process.env, FORCE_COLOR: undefined, ...RECORDING_VARIABLES, ...env },
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  // A command may end without reading its input.
  child.stdin.on("error", () => undefined).end(input);
  let running = true;
  // The pipes close only when the command's own children are gone too.
  const ended = new Promise<CommandResult>((resolve) =>
    child.once("close", (status) => {
      running = false;
      resolve({ status, ...output });
    }),
  );
  return {
    output,
    ended,
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    /** Waits for a match in what it prints from position `from` on. */
    async printed(pattern: RegExp, from = 0) {
      const match = () => pattern.exec(output.stdout.slice(from));
      await expect.poll(() => !running || match() !== null, { intervals: [25], timeout: 90_000 }).toBe(true);
      if (!match()) throw new Error(`edgewise ${args[0]} ended early:\n${output.stdout}${output.stderr}`);
      return match()!;
    },
  };
}

export function runCommand(args: string[], options?: CommandOptions) {
  return startCommand(args, options).ended;
}
