import { openSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { ReadStream } from "node:tty";
import { refuse } from "@/lib/domain/failure/failure";

function openTerminal(): ReadStream | undefined {
  try {
    return new ReadStream(openSync("/dev/tty", "r"));
  } catch {
    return undefined;
  }
}

function readUnseenLine(input: Readable, prompt: string): Promise<string | undefined> {
  const terminal = input instanceof ReadStream;
  // With no output to echo to, readline edits the line and shows none of it.
  const lines = createInterface({ input, terminal });
  if (terminal) process.stderr.write(prompt);
  return new Promise<string | undefined>((resolve) => {
    lines.once("line", resolve).once("close", () => resolve(undefined));
  }).finally(() => {
    lines.close();
    if (terminal) process.stderr.write("\n");
    if (input !== process.stdin) input.destroy();
  });
}

/** Asks on the terminal or, in a script, takes the first line of standard input unless that carries data. */
export async function askPassword(username: string, inputCarriesData: boolean): Promise<string> {
  const input = inputCarriesData ? openTerminal() : process.stdin;
  const password = input && (await readUnseenLine(input, `Password for ${username}: `));
  return password ?? refuse("invalid", "No password was given.", { advice: "Pass --server.password." });
}
