import { refuse } from "@/lib/domain/failure/failure";
import type { DatabaseCopy } from "@/lib/domain/transfer/restore-input";
import type { ImportReport } from "@/lib/domain/transfer/report";
import { requireAdministrator } from "@/lib/server/admin/databases/manage-databases";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { folderSources } from "./dump-files";
import type { RestoreOptions } from "./prepare-restore";
import { restoreDump } from "./restore-dump";
import { copyKey, readRestoreRecords } from "./restore-record";
import { checkTargetDatabase } from "./target-database";
import { putGrants, readAccounts } from "./user-grants";
import { writeDump } from "./write-dump";

type CopyOptions = Pick<RestoreOptions, "safetyFolder" | "onProgress"> & { signal: AbortSignal };

/** Leaves the user's own grants alone, as they may need them to finish. */
async function copyGrants(db: Connection, { source, name }: DatabaseCopy, leftOut: string[]): Promise<void> {
  for (const { user, grants } of (await readAccounts(db)).users) {
    const copied = grants
      .filter(({ database }) => database === source)
      .map((grant) => ({ ...grant, database: name }));
    if (user !== db.user) await putGrants(db, user, copied, leftOut);
  }
}

/** Dumps a database and restores it under a new name. A copy that stopped is finished by asking for it again. */
export async function copyDatabase(
  db: Connection,
  copy: DatabaseCopy,
  options: CopyOptions,
): Promise<ImportReport> {
  const { source, name, includeGrants } = copy;
  const target = db.use(name);
  await requireAdministrator(db);
  if (!(await checkTargetDatabase(target, true))) {
    const isUnfinished = (await readRestoreRecords(target)).some(({ _key }) => _key === copyKey(source));
    if (name === source || (!isUnfinished && (await listCollections(target)).length > 0))
      refuse("conflict", `There is a database “${name}” already.`, {
        advice: "Choose another name.",
        field: "name",
      });
  }
  return withTemporaryFolder(async (folder) => {
    options.onProgress?.({ tallies: [], step: `Reading ${source}` });
    await writeDump(db.use(source), folder, options.signal);
    return restoreDump(target, await folderSources(folder), {
      ...options,
      copyOf: source,
      overwrite: false,
      createDatabase: true,
      finish: includeGrants ? (leftOut) => copyGrants(db, copy, leftOut) : undefined,
    });
  });
}
