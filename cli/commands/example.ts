import { Argument } from "commander";
import { refuse } from "@/lib/domain/failure/failure";
import { debianExample } from "@/lib/server/examples/debian/debian";
import type { Example } from "@/lib/server/examples/example";
import { kitchenExample } from "@/lib/server/examples/kitchen";
import { loadExample } from "@/lib/server/examples/load-example";
import { socialExample } from "@/lib/server/examples/social";
import { usersExample } from "@/lib/server/examples/users";
import { fileSource } from "@/lib/server/transfer/import/read/source";
import { inFile, readWholeText } from "@/lib/server/transfer/import/read/with-reading";
import { ImportPrinter } from "../import/import-printer";
import { createDatabaseIfMissing } from "../support/create-database";
import { booleanFlag } from "../support/flags";
import { connectToServer, serverCommand, type ServerFlags } from "../support/server-command";
import { stopSignal } from "../support/stop-signal";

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
