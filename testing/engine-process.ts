import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";
import { onTestFinished } from "vitest";
import { EngineClient } from "./engine-client";

const ENTRY = `
  import { startEngine } from "@/engine/start-engine";
  startEngine({ dataDir: process.argv[2], port: 0, rootPassword: "secret" }).then(
    ({ url }) => console.log(url),
    (error) => console.log(error.message),
  );
`;

let bundle: string | undefined;

/** The engine in a process of its own, for tests that kill it or limit its files or memory. */
export async function startEngineProcess(
  dataDir: string,
  limits: { fileKilobytes?: number; heapMegabytes?: number } = {},
) {
  bundle ??= buildSync({
    stdin: { contents: ENTRY, resolveDir: path.dirname(import.meta.dirname) },
    bundle: true,
    platform: "node",
    alias: { "better-sqlite3": createRequire(import.meta.url).resolve("better-sqlite3") },
    external: ["*/better-sqlite3/lib/index.js"],
    write: false,
  }).outputFiles[0]!.text;
  const limit = limits.fileKilobytes === undefined ? "" : `ulimit -f ${limits.fileKilobytes * 2};`;
  const heap = limits.heapMegabytes ? `--max-old-space-size=${limits.heapMegabytes}` : "";
  const child = spawn("sh", ["-c", `${limit} exec "$0" ${heap} - "$1"`, process.execPath, dataDir], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const kill = async () => void (child.kill("SIGKILL"), await exited);
  onTestFinished(kill);
  child.stdin.end(bundle);
  const firstLine = String((await once(child.stdout, "data"))[0]).trim();
  if (!firstLine.startsWith("http:")) throw new Error(firstLine);
  return { root: new EngineClient(firstLine).as("root", "secret"), kill };
}
