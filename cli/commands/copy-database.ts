import { copyDatabase } from "@/lib/server/transfer/dump/copy-database";
import { safetyFolderIn } from "@/lib/server/transfer/dump/safety-copies";
import { ImportPrinter } from "../import/import-printer";
import { booleanFlag } from "../support/flags";
import { keepHeapSmall } from "../support/keep-heap-small";
import { connectToServer, serverCommand, type ServerFlags } from "../support/server-command";
import { stopSignal } from "../support/stop-signal";
import { dataDir } from "../support/variables";

interface CopyFlags extends ServerFlags {
  includeGrants: boolean;
  progress: boolean;
}

async function runCopy(source: string, name: string, flags: CopyFlags): Promise<void> {
  const db = await connectToServer(flags);
  const printer = new ImportPrinter({ progress: flags.progress, dryRun: false });
  const options = {
    safetyFolder: safetyFolderIn(dataDir()),
    signal: stopSignal(),
    onProgress: printer.onProgress,
  };
  printer.finish(await copyDatabase(db, { source, name, includeGrants: flags.includeGrants }, options));
  console.log(`${name} is a copy of ${source}.`);
}

export const copyDatabaseCommand = serverCommand("copy-database")
  .description("copy a database under a new name, on the same server")
  .argument("<source>", "the database to copy")
  .argument("<name>", "the new database")
  .addOption(booleanFlag("--include-grants", "give users the rights that they have on the source", true))
  .addOption(booleanFlag("--progress", "show progress on standard error", true))
  .hook("preAction", keepHeapSmall)
  .action(runCopy);
