import { statSync } from "node:fs";
import { addImportFlags, flagHint, type ImportFlags } from "@/cli/import/import-flags";
import { ImportPrinter } from "@/cli/import/import-printer";
import { mappingFromFlags } from "@/cli/import/mapping-from-flags";
import { createDatabaseIfMissing } from "@/cli/support/create-database";
import { keepHeapSmall } from "@/cli/support/keep-heap-small";
import { connectToServer, serverCommand } from "@/cli/support/server-command";
import { stopSignal } from "@/cli/support/stop-signal";
import type { Connection } from "@/lib/arango/connection";
import { folderSources } from "@/lib/dump/read-dump";
import { restoreDump } from "@/lib/dump/restore-dump";
import { FailureError, refuse } from "@/lib/failure/failure";
import { importFiles, type ImportOptions } from "@/lib/import/import-files";
import { fileSource, type Source } from "@/lib/import/read/source";
import type { ImportReport } from "@/lib/import/report";

type Job = (db: Connection, options: ImportOptions) => Promise<ImportReport>;

const STANDARD_INPUT: Source = { name: "standard input", open: () => process.stdin };
const MAX_THREADS = 16;

/** Refuses a missing file and wrong flags before anyone is asked for a password. */
async function jobOf(file: string, flags: ImportFlags): Promise<Job> {
  const isFolder = statSync(file, { throwIfNoEntry: false })?.isDirectory();
  if (flags.type === "dump" || (flags.type === "auto" && (isFolder || /\.zip$/i.test(file)))) {
    if (flags.collection)
      refuse("invalid", `${file} is read as a dump, which names its own collections.`, {
        advice: "Leave out --collection, or name a single file.",
      });
    const files = isFolder ? await folderSources(file) : [await fileSource(file)];
    return (db, options) => restoreDump(db, files, { ...options, overwrite: flags.overwrite });
  }
  const source = file === "-" ? STANDARD_INPUT : await fileSource(file);
  const mapping = await mappingFromFlags(flags, file);
  return (db, options) => importFiles(db, [{ source, mapping }], options);
}

async function runImport(argument: string | undefined, flags: ImportFlags): Promise<void> {
  const file = flags.file ?? argument ?? refuse("invalid", "Say which file to import, with --file.");
  if (flags.file && argument)
    refuse("invalid", `“${argument}” belongs to no flag.`, { advice: "Quote values that hold spaces." });
  const job = await jobOf(file, flags);
  const db = await connectToServer(flags, { inputCarriesData: file === "-" });
  if (flags.createDatabase && !flags.dryRun) await createDatabaseIfMissing(db);
  const printer = new ImportPrinter(flags);
  const report = await job(db, {
    dryRun: flags.dryRun,
    batchBytes: flags.batchSize,
    threads: flags.threads === undefined ? undefined : Math.min(Math.max(flags.threads, 1), MAX_THREADS),
    maxErrors: flags.dryRun ? undefined : Math.max(flags.maxErrors, 1),
    signal: stopSignal(),
    onProgress: printer.onProgress,
    onRejected: printer.onRejected,
  });
  printer.finish(report);
}

function withFlagHint(error: unknown): never {
  if (!(error instanceof FailureError)) throw error;
  const { advice = "", field } = error.failure;
  throw new FailureError({ ...error.failure, advice: `${advice}${flagHint(field)}`.trim() });
}

export const importCommand = addImportFlags(serverCommand("import"))
  .description("read a file or an arangodump folder into the database; takes arangoimport's flags")
  .argument("[file]", "the same as --file")
  .hook("preAction", keepHeapSmall)
  .action((argument: string | undefined, flags: ImportFlags) =>
    runImport(argument, flags).catch(withFlagHint),
  );
