import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { startEngine } from "@/engine/start-engine";
import { EngineClient } from "./engine-client";

/** An empty data folder that is removed after the test. */
export function engineFolder() {
  const dataDir = mkdtempSync(path.join(tmpdir(), "edgewise-engine-"));
  onTestFinished(() => rmSync(dataDir, { recursive: true, force: true }));
  return { dataDir, file: path.join(dataDir, "engine.sqlite") };
}

/** Starts an engine on the folder, hands root's client to `work`, and stops it. */
export async function withEngine<Result>(dataDir: string, work: (root: EngineClient) => Promise<Result>) {
  const engine = await startEngine({ dataDir, port: 0, rootPassword: "secret" });
  try {
    return await work(new EngineClient(engine.url).as("root", "secret"));
  } finally {
    await engine.close();
  }
}
