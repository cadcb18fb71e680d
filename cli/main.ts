import { Command } from "commander";
import { description, version } from "@/package.json";
import { analyzeCommand } from "./commands/analyze";
import { checkCommand } from "./commands/check";
import { copyDatabaseCommand } from "./commands/copy-database";
import { duplicatesCommand } from "./commands/duplicates";
import { engineCommand } from "./commands/engine";
import { exampleCommand } from "./commands/example";
import { exportCommand } from "./commands/export";
import { importCommand } from "./commands/import";
import { modelCommand } from "./commands/model";
import { resetPasswordCommand } from "./commands/reset-password";
import { serveCommand } from "./commands/serve";
import { enableWorkers } from "./support/enable-workers";
import { reportFailure } from "./support/outcome";

const program = new Command("edgewise")
  .description(description)
  .version(version)
  .addHelpText("after", "\nExit status: 0 done, 1 failed, 2 done with findings.");

program.addCommand(serveCommand);
program.addCommand(engineCommand);
program.addCommand(resetPasswordCommand);
program.addCommand(importCommand);
program.addCommand(exportCommand);
program.addCommand(copyDatabaseCommand);
program.addCommand(exampleCommand);
program.addCommand(modelCommand);
program.addCommand(checkCommand);
program.addCommand(duplicatesCommand);
program.addCommand(analyzeCommand);

enableWorkers();
await program.parseAsync().catch(reportFailure);
