import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { collectionsOf } from "@/lib/domain/model/live-state";
import {
  sameVersion,
  versionOf,
  type ModelEntry,
  type ModelVersion,
} from "@/lib/domain/model/versions/version";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import {
  recordSummary,
  removeSummary,
  updateSummary,
  type Summary,
} from "@/lib/server/changes/record-history";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { hasTeamFeatures } from "@/lib/server/team/team-features";
import { readLastVersion } from "./model-history";
import { readLiveState } from "./read-live-state";

type Details = Partial<Pick<ModelEntry, "label" | "detail" | "renames" | "destroyed" | "proposedBy">>;

type ModelSummary = Summary & Details & Pick<ModelEntry, "graphs" | "versions">;

interface ModelChange extends Details, Partial<Pick<Summary, "kind" | "counts" | "definition" | "reverts">> {
  label: string;
  /** Beside these, it concerns every graph that has one of the collections. */
  graphs?: string[];
  collections: string[];
}

async function readVersions(db: Connection, graphs: string[]): Promise<ModelVersion[]> {
  const states = await Promise.all(graphs.map((graph) => readLiveState(db, graph)));
  return states.flatMap((live) => versionOf(live) ?? []);
}

/** So that a change can be gone back on, the model before it must be a version too. */
async function keepPresentVersion(db: Connection, version: ModelVersion): Promise<string | undefined> {
  const last = await readLastVersion(db, version.graph);
  if (last && sameVersion(last.version, version)) return undefined;
  const { graph } = version;
  const drift = last?.isFollowed
    ? `A change to ${graph} was stopped here`
    : `${graph} was changed outside Edgewise`;
  const label = last ? drift : `The model of ${graph} when its history began`;
  const entry: ModelSummary = {
    kind: "model",
    label,
    collections: [],
    graphs: [graph],
    found: true,
    versions: [version],
  };
  return recordSummary(db, entry);
}

/**
 * Records a change to the model, and the version of each graph that it leaves. The entry is written first, so a
 * change that is killed has one too. `work` may say more of what it did. Without team features it is only run.
 */
export async function recordModelChange<Result>(
  db: Connection,
  { graphs: named = [], ...change }: ModelChange,
  work: (describe: (more: Details) => void) => Promise<Result>,
): Promise<Result> {
  if (!(await hasTeamFeatures(db))) return work(() => undefined);
  await refuseMissingRight(db, [TEAM.history.name]);
  const sharing = (await listGraphs(db)).filter((graph) =>
    collectionsOf(graph).some((name) => change.collections.includes(name)),
  );
  const graphs = [...new Set([...named, ...sharing.map(({ name }) => name)])];
  const before = await readVersions(db, graphs);
  const kept: (string | undefined)[] = [];
  for (const version of before) kept.push(await keepPresentVersion(db, version));
  let summary: ModelSummary = { ...change, kind: change.kind ?? "model", graphs };
  const key = (await recordSummary(db, summary))!;

  async function close(failed: boolean): Promise<void> {
    const versions = await readVersions(db, graphs);
    const isUnchanged =
      versions.length === before.length && versions.every((each, at) => sameVersion(each, before[at]!));
    // A change that was refused before it did anything leaves no entry.
    if (failed && isUnchanged) {
      for (const each of [key, ...kept]) if (each) await removeSummary(db, each);
      return;
    }
    const label = failed ? `Stopped: ${summary.label}` : summary.label;
    // Its graphs are left out, as a rename has changed them meanwhile.
    const closed: Summary & Partial<ModelSummary> = { ...summary, label, versions, graphs: undefined };
    await updateSummary(db, key, closed);
  }

  // If the closing is lost, the next change finds the version.
  const result = await work((more) => (summary = { ...summary, ...more })).catch(async (error: unknown) => {
    await close(true).catch(() => undefined);
    throw error;
  });
  await close(false).catch(() => undefined);
  return result;
}

/** Moves a renamed graph's history to its new name. */
export async function renameInHistory(db: Connection, graph: string, name: string): Promise<void> {
  const history = collectionRef(TEAM.history.name);
  await db.query(aql`
    FOR entry IN ${history}
      FILTER ${graph} IN entry.graphs
      UPDATE entry WITH {
        graphs: UNIQUE(entry.graphs[* RETURN CURRENT == ${graph} ? ${name} : CURRENT]),
        versions: entry.versions && entry.versions[* RETURN CURRENT["graph"] == ${graph} ? MERGE(CURRENT, { "graph": ${name} }) : CURRENT]
      } IN ${history}`);
}
