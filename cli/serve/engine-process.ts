import { runAsChild } from "./child";
import { runEngine } from "./run-engine";

await runAsChild(runEngine);
