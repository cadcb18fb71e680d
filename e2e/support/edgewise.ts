import { randomInt } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { claimPort } from "@/cli/serve/dashboard-port";
import { parseEndpoints } from "@/lib/server/arango/endpoints";
import { connect, type Credentials } from "@/lib/server/arango/sign-in";
import { externalRoot, externalServer } from "@/testing/external-server";
import { startCommand } from "./command";

export { externalServer };

/** Below the range that systems hand to outgoing connections, so that it is still free after a restart. */
async function freePort(): Promise<number> {
  return claimPort("127.0.0.1", randomInt(20_000, 32_000)).catch(freePort);
}

/** `edgewise serve` from the production build, on free ports and a temporary data folder. */
export class Edgewise {
  /** How often any of them has been stopped. */
  static stops = 0;
  readonly dataDir = mkdtempSync(path.join(tmpdir(), "edgewise-e2e-"));
  readonly root: Credentials = externalServer
    ? externalRoot
    : { username: "root", password: "root password for tests" };
  /** The dashboard's address; it stays the same across restarts. */
  url = "";
  databaseUrl = "";
  variables: Record<string, string> = {};
  /** Set to run an installed package. */
  bin?: string;
  private command?: ReturnType<typeof startCommand>;
  private earlierOutput = "";

  /** `variables` are added to the environment of `edgewise serve`. It is not started yet. */
  static async prepare(variables: Record<string, string> = {}) {
    const edgewise = new Edgewise();
    const [port, enginePort] = [await freePort(), await freePort()];
    edgewise.url = `http://127.0.0.1:${port}`;
    edgewise.databaseUrl = variables.ARANGO_URL || externalServer || `http://127.0.0.1:${enginePort}`;
    edgewise.variables = {
      PORT: String(port),
      EDGEWISE_HOST: "127.0.0.1",
      EDGEWISE_ENGINE_PORT: String(enginePort),
      EDGEWISE_DATA_DIR: edgewise.dataDir,
      EDGEWISE_ROOT_PASSWORD: edgewise.root.password,
      ...variables,
    };
    return edgewise;
  }

  /** All that it has printed, in every run. */
  get output() {
    return this.earlierOutput + (this.command ? this.command.output.stdout + this.command.output.stderr : "");
  }

  /** Does nothing if it runs already. */
  async start() {
    this.command ??= startCommand(["serve"], { env: this.variables, bin: this.bin });
    await this.command.printed(/Edgewise is ready/);
  }

  /** As Ctrl-C does, or with SIGKILL as a crash does. It waits until the engine and dashboard are gone too. */
  async stop(signal: NodeJS.Signals = "SIGINT") {
    Edgewise.stops++;
    this.command?.signal(signal);
    const result = await this.command?.ended;
    this.earlierOutput = this.output;
    this.command = undefined;
    return result;
  }

  async restart() {
    await this.stop();
    await this.start();
  }

  /** Kills the engine, keeps it dead while `meanwhile` runs, and waits until `serve` has restarted it. */
  async killEngine(meanwhile?: () => Promise<unknown>) {
    const command = this.command!;
    const printed = command.output.stdout;
    const pid = Number([...printed.matchAll(/\(process (\d+)\)/g)].at(-1)![1]);
    command.signal("SIGSTOP");
    try {
      process.kill(pid, "SIGKILL");
      await meanwhile?.();
    } finally {
      command.signal("SIGCONT");
    }
    await command.printed(/The engine is at/, printed.length);
  }

  connect(database = "_system", credentials = this.root) {
    return connect(parseEndpoints(this.databaseUrl), credentials, database);
  }

  async dispose() {
    await this.stop();
    rmSync(this.dataDir, { recursive: true, force: true });
  }
}
