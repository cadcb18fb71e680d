import { Argument } from "commander";
import { ImportPrinter } from "@/cli/import/import-printer";
import { createDatabaseIfMissing } from "@/cli/support/create-database";
import { booleanFlag } from "@/cli/support/flags";
import { connectToServer, serverCommand, type ServerFlags } from "@/cli/support/server-command";
import { stopSignal } from "@/cli/support/stop-signal";
import { debianExample } from "@/lib/examples/debian/debian";
import type { Example } from "@/lib/examples/example";
import { kitchenExample } from "@/lib/examples/kitchen/kitchen";
import { loadExample } from "@/lib/examples/load-example";
import { socialExample } from "@/lib/examples/social";
import { usersExample } from "@/lib/examples/users";
import { refuse } from "@/lib/failure/failure";
import { fileSource } from "@/lib/import/read/source";
import { inFile, readWholeText } from "@/lib/import/read/with-reading";

const DPKG_STATUS = "/var/lib/dpkg/status";
const BUILT_IN = { social: socialExample, kitchen: kitchenExample, users: usersExample };

type Name = keyof typeof BUILT_IN | "debian";

async function exampleOf(name: Name, file: string | undefined): Promise<Example> {
  if (name !== "debian")
    return file ? refuse("invalid", `The example ${name} takes no file.`) : BUILT_IN[name]();
  const source = await fileSource(file ?? DPKG_STATUS);
  return readWholeText(source).then(debianExample).catch(inFile(source));
}

export const exampleCommand = serverCommand("example")
  .description("load an example graph; what is there already stays as it is")
  .addArgument(new Argument("<name>", "the example").choices([...Object.keys(BUILT_IN), "debian"]))
  .argument("[file]", `for debian: a dpkg status or Packages file, gzipped or not (default: ${DPKG_STATUS})`)
  .addOption(booleanFlag("--create-database", "create the database if it is missing"))
  .action(async (name: Name, file: string | undefined, flags: ServerFlags & { createDatabase: boolean }) => {
    const example = await exampleOf(name, file);
    const db = await connectToServer(flags);
    if (flags.createDatabase) await createDatabaseIfMissing(db);
    const printer = new ImportPrinter({ progress: true, dryRun: false });
    const { onProgress, onRejected } = printer;
    printer.finish(await loadExample(db, example, { onProgress, onRejected, signal: stopSignal() }));
    console.log(`The graph ${example.graph} is ready in ${db.database}.`);
  });
