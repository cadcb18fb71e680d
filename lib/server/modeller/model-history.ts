import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import { refuse } from "@/lib/domain/failure/failure";
import { namesInMigration } from "@/lib/domain/migrations/migration";
import { ranNow, recordOf, type MigrationRecord } from "@/lib/domain/migrations/migration-record";
import { namesIn } from "@/lib/domain/model/live-state";
import type { Revision } from "@/lib/domain/model/model-draft";
import { describeMigration } from "@/lib/domain/migrations/describe-migration";
import { writtenBy } from "@/lib/domain/model/plan/due-migrations";
import { baselineOf } from "@/lib/domain/model/rebase";
import { compareModels, type Comparison } from "@/lib/domain/model/versions/compare-models";
import { goBack } from "@/lib/domain/model/versions/go-back";
import {
  comparable,
  nameAfter,
  sameVersion,
  versionOf,
  type ModelHistory,
  type ModelVersion,
  type VersionEntry,
} from "@/lib/domain/model/versions/version";
import { readable } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { readLedger } from "@/lib/server/migrations/ledger";
import { undoEffects } from "@/lib/server/migrations/undo-migration";
import { readLiveState } from "./read-live-state";

const MAX_LISTED = 500;

function forEntriesOf(graph: string): Query {
  return aql`
    FOR entry IN ${collectionRef(TEAM.history.name)}
      FILTER ${graph} IN entry.graphs
      LET version = FIRST(entry.versions[* FILTER CURRENT["graph"] == ${graph}])`;
}

const SUMMARY = aql`MERGE(UNSET(entry, "versions"), { hasVersion: version != null })`;

/** The entries after one, up to another, oldest first. */
function readBetween(db: Connection, graph: string, after: string, last?: string): Promise<VersionEntry[]> {
  return db.query<VersionEntry>(aql`
    ${forEntriesOf(graph)}
      FILTER entry._key > ${after} ${last ? aql`AND entry._key <= ${last}` : undefined}
      SORT entry._key
      RETURN ${SUMMARY}`);
}

/** `isFollowed` by a change that has not ended. */
export async function readLastVersion(
  db: Connection,
  graph: string,
): Promise<{ version: ModelVersion; isFollowed: boolean } | undefined> {
  const [last] = await db.query<{ key: string; version: ModelVersion }>(
    aql`${forEntriesOf(graph)} FILTER version != null SORT entry._key DESC LIMIT 1 RETURN { key: entry._key, version }`,
  );
  return last && { version: last.version, isFollowed: (await readBetween(db, graph, last.key)).length > 0 };
}

async function readPresent(db: Connection, graph: string): Promise<ModelVersion> {
  return (
    versionOf(await readLiveState(db, graph)) ??
    refuse("not-found", `There is no graph “${graph}” in ${db.database}.`)
  );
}

/** Without a key, the model as it is now. */
async function readVersion(
  db: Connection,
  graph: string,
  key?: string,
): Promise<ModelVersion & { at?: string }> {
  if (key === undefined) return readPresent(db, graph);
  const [found] = await db.query<{ _key: string; format: number; at: string; version: ModelVersion | null }>(
    aql`${forEntriesOf(graph)} FILTER entry._key == ${key} RETURN MERGE(KEEP(entry, "_key", "format", "at"), { version })`,
  );
  if (!found?.version) refuse("not-found", `The history of ${graph} has no such version.`);
  return { ...readable(found).version!, at: found.at };
}

export async function readDrift(
  db: Connection,
  { graph }: { graph: string },
): Promise<Pick<ModelHistory, "drift">> {
  const last = await readLastVersion(db, graph);
  if (!last || sameVersion(last.version, await readPresent(db, graph))) return {};
  return { drift: last.isFollowed ? "stopped" : "outside" };
}

export async function readModelHistory(db: Connection, { graph }: { graph: string }): Promise<ModelHistory> {
  const [entries, { drift }] = await Promise.all([
    db.query<VersionEntry>(
      aql`${forEntriesOf(graph)} SORT entry._key DESC LIMIT ${MAX_LISTED + 1} RETURN ${SUMMARY}`,
    ),
    readDrift(db, { graph }),
    readGraph(db, graph),
  ]);
  return { entries: entries.slice(0, MAX_LISTED).map(readable), hasMore: entries.length > MAX_LISTED, drift };
}

/** From one version to a later one or, without `after`, to the model as it is now. */
export async function compareVersions(
  db: Connection,
  { graph, before, after }: { graph: string; before: string; after?: string },
): Promise<Comparison> {
  const is = await readVersion(db, graph, after);
  const [was, between] = await Promise.all([
    readVersion(db, graph, before),
    readBetween(db, graph, before, after),
  ]);
  const newNames = new Map(was.model.collections.map(({ name }) => [name, nameAfter(between, name)]));
  const { records } = await readLedger(db);
  const only = (one: ModelVersion, other: ModelVersion): MigrationRecord[] =>
    one.migrations
      .filter((id) => !other.migrations.includes(id))
      .flatMap((id) => recordOf(records, id) ?? []);
  const [undone, taken] = [only(was, is), only(is, was)];
  const migrations = [
    ...undone.map(({ migration }) => `Undone: ${describeMigration(migration)}`),
    ...taken.map(({ migration }) => describeMigration(migration)),
  ];
  const migrated = [...undone, ...taken].flatMap(({ ran }) => writtenBy({ run: ran }));
  return { ...compareModels(...comparable(was, is), newNames, migrated), migrations };
}

/** The draft that leads back to a version. It changes nothing. */
export async function draftWayBack(
  db: Connection,
  { graph, key }: { graph: string; key: string },
): Promise<Revision> {
  const [version, later] = await Promise.all([readVersion(db, graph, key), readBetween(db, graph, key)]);
  const names = namesIn(version.model).flatMap((name) => [name, nameAfter(later, name)]);
  const first = goBack(await readLiveState(db, graph, names), version, later);
  const migrated = first.undone.flatMap((record) => [ranNow(record) ?? []].flat().flatMap(namesInMigration));
  const live = await readLiveState(db, graph, [...names, ...migrated]);
  const { model, undone, losses } = goBack(live, version, later);
  for (const record of undone) {
    for (const { tone, text } of await undoEffects(db, record))
      if (tone === "warning") losses.push(`${describeMigration(record.migration)}: ${text}`);
  }
  const label = `Went back to the model of ${graph} from ${version.at?.slice(0, 19).replace("T", " ")} UTC`;
  return { model, baseline: baselineOf(live), origin: { label, losses } };
}
