import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { startEngine } from "@/engine/start-engine";

export const ROOT_PASSWORD = "test-root-password";

export interface TestEngine {
  url: string;
  rootPassword: string;
  close(): Promise<void>;
}

/** An empty engine in this process, on a free port and in a folder that `close` removes. */
export async function startTestEngine(options: { sessionTimeoutSeconds?: number } = {}): Promise<TestEngine> {
  const dataDir = mkdtempSync(path.join(tmpdir(), "edgewise-engine-"));
  const engine = await startEngine({ dataDir, port: 0, rootPassword: ROOT_PASSWORD, ...options });
  return {
    url: engine.url,
    rootPassword: ROOT_PASSWORD,
    async close() {
      await engine.close();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
