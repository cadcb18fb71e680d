import { existsSync, readdirSync } from "node:fs";
import { EngineStartError, startEngine } from "@/engine/start-engine";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse } from "@/lib/domain/failure/failure";
import { connect } from "@/lib/server/arango/sign-in";
import { createSample } from "@/lib/server/examples/create-sample";
import { dataDir, enginePort, tokenLifetimeSeconds } from "../support/variables";
import { beginFirstStart, endFirstStart, readFirstStartNote } from "./first-start";
import { generatePassword, showPassword } from "./root-password";

export interface RunningEngine {
  url: string;
  close: () => Promise<void>;
}

export function explainStartFailure(error: unknown): never {
  if (!(error instanceof EngineStartError)) throw error;
  if (error.reason === "port-taken") {
    refuse("unavailable", `Port ${enginePort()} is taken.`, {
      advice: "Set EDGEWISE_ENGINE_PORT to a free one, or ARANGO_URL to use an ArangoDB that runs there.",
    });
  }
  if (error.reason === "data-in-use") {
    refuse("unavailable", `Another Edgewise is using the data folder ${dataDir()}.`, {
      advice: "Stop it, or set EDGEWISE_DATA_DIR to another folder.",
    });
  }
  refuse("unavailable", error.message);
}

/** Starts the engine in this process. Its first start also makes the sample and shows root's password. */
export async function runEngine(): Promise<RunningEngine> {
  let note = readFirstStartNote();
  const chosen = process.env.EDGEWISE_ROOT_PASSWORD || undefined;
  const rootPassword = chosen ?? note?.generatedPassword ?? generatePassword();
  const generated = chosen ? undefined : rootPassword;
  // Noted before the engine stores it, so that no crash can lose a password that nobody has seen.
  if (!existsSync(dataDir()) || readdirSync(dataDir()).length === 0) note = beginFirstStart(generated);

  const engine = await startEngine({
    dataDir: dataDir(),
    port: enginePort(),
    rootPassword,
    sessionTimeoutSeconds: tokenLifetimeSeconds(),
  }).catch(explainStartFailure);
  if (engine.firstStart) note = beginFirstStart(generated);
  if (note) await finishFirstStart(engine.url, note.generatedPassword, chosen);
  return engine;
}

async function finishFirstStart(url: string, generated?: string, chosen = ""): Promise<void> {
  console.log("First start: making the sample database…");
  try {
    await createSample(await connect([url], { username: "root", password: generated ?? chosen }, "_system"));
  } catch (error) {
    // The engine is of use without its sample.
    console.error(`The sample database is incomplete: ${describeFailure(error).message}`);
  }
  if (generated) showPassword(generated);
  endFirstStart();
}
