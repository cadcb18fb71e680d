import path from "node:path";
import { refuse } from "@/lib/domain/failure/failure";
import { STRUCTURE_ENDING } from "@/lib/domain/transfer/dump-structure";
import type { ImportReport } from "@/lib/domain/transfer/report";
import type { Connection } from "@/lib/server/arango/connection";
import type { Source } from "../import/read/source";
import { databaseFolders, SERVER_FILE, withDumpFiles } from "./dump-files";
import {
  fractionOf,
  prepareRestore,
  refuseClashes,
  reported,
  reportOf,
  type RestoreOptions,
} from "./prepare-restore";
import { restoreServer } from "./restore-server";

async function restoreDatabase(
  db: Connection,
  files: Source[],
  options: RestoreOptions,
): Promise<ImportReport> {
  const restore = await prepareRestore(db, files, options, (step) => {
    const { tallies, safetyCopies } = restore.run;
    options.onProgress?.({ tallies, safetyCopies, step, fraction: fractionOf([restore]) });
  });
  if (!options.overwrite && !restore.isRepeat) refuseClashes(restore.plan.clashes);
  if (options.dryRun) return reportOf(restore, true);
  return reported(
    () => restore.run.run(),
    () => reportOf(restore),
  );
}

/**
 * Restores an arangodump folder, or a zip archive of one, so that each of its collections and graphs is as it was
 * dumped. It throws only before the first change; a later failure is in the report.
 */
export function restoreDump(
  db: Connection,
  sources: Source[],
  options: RestoreOptions,
): Promise<ImportReport> {
  return withDumpFiles(sources, (files) => {
    const folders = databaseFolders(files);
    const serverFile = files.find(({ name }) => path.posix.basename(name) === SERVER_FILE);
    if (!serverFile && folders.size === 0)
      refuse("invalid", `This is not an arangodump folder: no file in it ends in ${STRUCTURE_ENDING}.`);
    // An archive often wraps its one folder in another.
    const isWrapped = folders.size === 1 && !serverFile && !options.allDatabases;
    const only = folders.get(".") ?? (isWrapped ? [...folders.values()][0] : undefined);
    if (only) return restoreDatabase(db, only, options);
    if (!options.allDatabases)
      refuse("invalid", `This is a backup of all databases, not of ${db.database} alone.`, {
        advice: "Restore one of its folders, or allow restoring them all.",
        field: "allDatabases",
      });
    return restoreServer(db, folders, serverFile, options);
  });
}
