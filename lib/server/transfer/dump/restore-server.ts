import path from "node:path";
import { z } from "zod";
import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { refuse } from "@/lib/domain/failure/failure";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import type { ImportReport } from "@/lib/domain/transfer/report";
import { requireAdministrator } from "@/lib/server/admin/databases/manage-databases";
import type { Connection } from "@/lib/server/arango/connection";
import { runRecorded } from "@/lib/server/work/unfinished-work";
import type { Source } from "../import/read/source";
import { DESCRIPTION_FILE, readJsonFile } from "./dump-files";
import {
  fractionOf,
  prepareRestore,
  refuseClashes,
  reported,
  reportOf,
  type PreparedRestore,
  type RestoreOptions,
} from "./prepare-restore";
import { readRestoreRecords, restoreKey } from "./restore-record";
import { requireSafetyFolder, saveSafetyCopy } from "./safety-copies";
import { readServerFile, writeServerFile } from "./server-backup";
import { planUsers, readAccounts, restoreUser, type Accounts, type UserChange } from "./user-grants";

const namedSchema = z.object({ properties: z.object({ name: z.string().optional() }).optional() });

/** As for arangorestore, a folder's name counts only where its description gives none. */
async function byDatabase(folders: Map<string, Source[]>): Promise<Map<string, Source[]>> {
  const databases = new Map<string, Source[]>();
  for (const [folder, files] of folders) {
    const description = files.find(({ name }) => name === DESCRIPTION_FILE);
    const described = description && (await readJsonFile(description, namedSchema, "a dump"));
    const name = described?.properties?.name ?? path.posix.basename(folder);
    if (databases.has(name))
      refuse("invalid", `This dump holds the database ${name} twice.`, {
        advice: "Restore one of its folders.",
      });
    databases.set(name, files);
  }
  return databases;
}

function namesOf(changes: UserChange[]): string {
  return changes.map(({ wanted }) => wanted.user).join(", ");
}

function checkUsers(self: string, dumped: Accounts, live: Accounts, notes: string[]): UserChange[] {
  const all = planUsers(dumped, live);
  // Changing them could end the restore half way, with nobody left who may finish it.
  const changes = all.filter(({ wanted }) => wanted.user !== self);
  if (changes.length < all.length) notes.push(`Your own account, ${self}, stays as it is.`);
  const [added, changed] = [
    changes.filter(({ existing }) => !existing),
    changes.filter(({ existing }) => existing),
  ];
  if (added.length > 0)
    notes.push(`A backup holds no passwords. Set one for each new user: ${namesOf(added)}.`);
  if (changed.length > 0) notes.push(`These users get the backup's grants and details: ${namesOf(changed)}.`);
  return changes;
}

/** Restores every database of a dump under its own name, then its users. All are checked before any is changed. */
export async function restoreServer(
  db: Connection,
  folders: Map<string, Source[]>,
  serverFile: Source | undefined,
  options: RestoreOptions,
): Promise<ImportReport> {
  const { dryRun, safetyFolder } = options;
  await requireAdministrator(db);
  const system = db.use(SYSTEM_DATABASE);
  const restores: PreparedRestore[] = [];
  const own = {
    notes: [] as string[],
    leftOut: [] as string[],
    safetyCopies: [] as string[],
    unfinished: false,
  };

  function report(): ImportReport {
    const parts = restores.map((restore) => ({
      ...reportOf(restore, dryRun),
      name: restore.plan.db.database,
    }));
    const named = (list: "notes" | "leftOut"): string[] =>
      parts.flatMap((part) => part[list].map((text) => `${part.name}: ${text}`)).concat(own[list]);
    return {
      tallies: parts.flatMap(({ name, tallies }) =>
        tallies.map((tally) => ({
          ...tally,
          file: `${name}/${tally.file}`,
          collection: `${name}/${tally.file}`,
        })),
      ),
      notes: named("notes"),
      leftOut: named("leftOut"),
      safetyCopies: [...new Set([...own.safetyCopies, ...parts.flatMap((part) => part.safetyCopies)])],
      unfinished: own.unfinished,
    };
  }

  for (const [name, files] of await byDatabase(folders)) {
    const onStep = (step: string): void => {
      const { tallies, safetyCopies } = report();
      options.onProgress?.({
        tallies,
        safetyCopies,
        step: `${name}: ${step}`,
        fraction: fractionOf(restores),
      });
    };
    restores.push(await prepareRestore(db.use(name), files, { ...options, createDatabase: true }, onStep));
  }
  const dumped = serverFile && (await readServerFile(serverFile));
  const live = dumped && (await readAccounts(db));
  const changes = dumped && live ? checkUsers(db.user, dumped, live, own.notes) : [];
  const replacedUsers = changes.flatMap(({ existing }) => existing ?? []);
  if (replacedUsers.length > 0) await requireSafetyFolder(safetyFolder);

  const _key = restoreKey(
    stringifyJson([restores.map(({ plan }) => plan.dump.fingerprint).sort(), dumped ?? null]),
  );
  const earlier = (await readRestoreRecords(system)).find((record) => record._key === _key);
  own.safetyCopies.push(...(earlier?.input.safetyCopies ?? []));
  if (!options.overwrite && !earlier)
    refuseClashes([
      ...restores.flatMap(({ plan }) => plan.clashes.map((clash) => `${clash} in ${plan.db.database}`)),
      ...replacedUsers.map(({ user }) => `the grants of ${user}`),
    ]);
  if (dryRun) return report();

  async function work(note: (reached: string) => Promise<void>): Promise<void> {
    own.unfinished = true;
    for (const [at, { run }] of restores.entries()) {
      await run.run();
      own.safetyCopies.push(...run.safetyCopies.filter((copy) => !own.safetyCopies.includes(copy)));
      await note(countOf(at + 1, "database"));
    }
    if (live && replacedUsers.length > 0) {
      const described = { holds: countOf(replacedUsers.length, "user"), isMidway: earlier !== undefined };
      const write = (folder: string): Promise<void> =>
        writeServerFile(folder, { ...live, users: replacedUsers });
      own.safetyCopies.push(await saveSafetyCopy(system, safetyFolder, described, write));
      await note(countOf(restores.length, "database"));
    }
    for (const change of changes) await restoreUser(system, change, own.leftOut);
  }
  const described = { _key, kind: "restore" as const, label: "a backup of all databases" };
  return reported(async () => {
    await runRecorded(
      system,
      { ...described, input: { safetyCopies: own.safetyCopies, allDatabases: true } },
      work,
    );
    own.unfinished = false;
  }, report);
}
