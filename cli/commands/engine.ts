import { Command } from "commander";
import { announceEngine } from "@/cli/serve/announce-engine";
import { stopSignal, untilAborted } from "@/cli/support/stop-signal";
import { ENGINE_VARIABLES_HELP } from "@/cli/support/variables";

export const engineCommand = new Command("engine")
  .description("start the embedded engine alone")
  .addHelpText("after", `\nVariables:${ENGINE_VARIABLES_HELP}`)
  .action(async () => {
    const stop = stopSignal();
    // Loaded only here, so that the other commands start quickly and need no SQLite.
    const { runEngine } = await import("@/cli/serve/run-engine");
    const engine = await runEngine();
    announceEngine({ url: engine.url, pid: process.pid });
    await untilAborted(stop);
    await engine.close();
  });
