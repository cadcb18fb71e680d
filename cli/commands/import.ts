import { statSync } from "node:fs";
import path from "node:path";
import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import type { ImportReport } from "@/lib/domain/transfer/report";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { folderSources } from "@/lib/server/transfer/dump/dump-files";
import { restoreDump } from "@/lib/server/transfer/dump/restore-dump";
import { safetyFolderIn } from "@/lib/server/transfer/dump/safety-copies";
import { importFiles, type ImportOptions } from "@/lib/server/transfer/import/import-files";
import { fileSource, lookAhead, type Source } from "@/lib/server/transfer/import/read/source";
import { graphFromFlags } from "../import/graph-from-flags";
import { addImportFlags, flagHint, type ImportFlags } from "../import/import-flags";
import { ImportPrinter } from "../import/import-printer";
import { mappingFromFlags } from "../import/mapping-from-flags";
import { createDatabaseIfMissing } from "../support/create-database";
import { keepHeapSmall } from "../support/keep-heap-small";
import { connectToServer, serverCommand } from "../support/server-command";
import { stopSignal } from "../support/stop-signal";
import { dataDir } from "../support/variables";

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
    const { overwrite, createDatabase } = flags;
    // A folder of databases needs no flag, unless a database is named to take it.
    const allDatabases = flags.allDatabases || (isFolder && flags["server.database"] === SYSTEM_DATABASE);
    const safetyFolder = path.resolve(flags.safetyFolder ?? safetyFolderIn(dataDir()));
    return (db, options) =>
      restoreDump(db, files, { ...options, overwrite, createDatabase, allDatabases, safetyFolder });
  }
  const source = file === "-" ? STANDARD_INPUT : await fileSource(file);
  const mappingFor = await mappingFromFlags(flags);
  return async (db, options) => {
    // A pipe is looked into only now, as reading it waits for its writer.
    const { start, whole } = await lookAhead(source, options.signal);
    const given = await mappingFor(start);
    if (flags.createDatabase && !flags.dryRun) await createDatabaseIfMissing(db);
    const { graph, mapping, decided } = flags.asGraph
      ? await graphFromFlags(flags, start, given, {
          collections: await listCollections(db),
          graphs: await listGraphs(db),
        })
      : { graph: flags.graph, mapping: given, decided: [] };
    const report = await importFiles(db, [{ source: whole, mapping }], { ...options, graph });
    return { ...report, notes: [...decided, ...report.notes] };
  };
}

async function runImport(argument: string | undefined, flags: ImportFlags): Promise<void> {
  const file = flags.file ?? argument ?? refuse("invalid", "Say which file to import, with --file.");
  if (flags.file && argument)
    refuse("invalid", `“${argument}” belongs to no flag.`, { advice: "Quote values that hold spaces." });
  const job = await jobOf(file, flags);
  const db = await connectToServer(flags, { inputCarriesData: file === "-" });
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
