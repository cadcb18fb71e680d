import { Command } from "commander";
import { description, version } from "@/package.json";
import { engineCommand } from "./commands/engine";
import { modelCommand } from "./commands/model";
import { serveCommand } from "./commands/serve";
import { reportFailure } from "./support/outcome";

const program = new Command("edgewise")
  .description(description)
  .version(version)
  .addHelpText("after", "\nExit status: 0 done, 1 failed, 2 done with findings.");

program.addCommand(serveCommand);
program.addCommand(engineCommand);
program.addCommand(modelCommand);

await program.parseAsync().catch(reportFailure);
