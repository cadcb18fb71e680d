import { drainedBy, filledBy, sameWork, type Migration } from "@/lib/domain/migrations/migration";
import {
  freeId,
  inEffect,
  ranNow,
  recordOf,
  recordsAbout,
  type MigrationRecord,
} from "@/lib/domain/migrations/migration-record";
import {
  exclusiveCollections,
  liveModel,
  namesIn,
  otherGraphsUsing,
  type LiveState,
} from "@/lib/domain/model/live-state";
import { findByName, type CollectionModel, type Model } from "@/lib/domain/model/model";
import { nameAfter, type ModelEntry, type ModelVersion } from "./version";

export interface WayBack {
  model: Model;
  /** Newest first. */
  undone: MigrationRecord[];
  /** What cannot come back, as far as the model's history tells. */
  losses: string[];
}

type LaterEntry = Pick<ModelEntry, "renames" | "destroyed" | "label">;

/** The draft that leads to an earlier version. `later` are the entries since, oldest first. */
export function goBack(live: LiveState, version: ModelVersion, later: LaterEntry[]): WayBack {
  const collections = version.model.collections.map((collection): CollectionModel => {
    const { name, from, to } = collection;
    const now = nameAfter(later, name);
    const stored = findByName(live.collections, now) ?? findByName(live.collections, name);
    const settings =
      version.closed.includes(name) && stored ? { ...stored.settings, name, from, to } : collection;
    return stored && stored.name !== name ? { ...settings, renamedFrom: stored.name } : settings;
  });
  const graph = version.model.graph && { ...version.model.graph, name: version.graph };
  const kept = namesIn({ graph, collections, drop: [] });

  const standing = inEffect(recordsAbout(live.migrations, [...kept, ...namesIn(liveModel(live))]));
  const wanted = version.migrations.flatMap((id) => recordOf(live.migrations, id) ?? []);
  const shared = standing.findIndex(
    ({ migration, finished }, at) => !finished || !wanted[at] || !sameWork(migration, wanted[at].migration),
  );
  const [undone, redone] = [standing, wanted].map((all) => all.slice(shared < 0 ? standing.length : shared));
  const migrations: Migration[] = [];
  const taken = (live.migrations ?? []).map(({ migration }) => migration);
  const idFor = (stem: string): string => freeId(stem, [...taken, ...migrations]);
  for (const { migration } of undone!.reverse()) {
    const begun = taken.find((each) => each.op === "undo" && each.migration === migration.id);
    migrations.push(begun ?? { id: idFor(`undo-${migration.id}`), op: "undo", migration: migration.id });
  }
  const again = redone!.flatMap((record) => ranNow(record) ?? []);
  for (const migration of again) migrations.push({ ...migration, id: idFor(migration.id), ifPresent: true });

  const ran = undone!.flatMap((record) => ranNow(record) ?? []);
  const emptied = [...ran.flatMap(filledBy), ...again.flatMap(drainedBy)];
  const refilled = [...ran.flatMap(drainedBy), ...again.flatMap(filledBy)];
  // A collection that was added since and holds documents only leaves the graph.
  const made = undone!.flatMap((record) => {
    const migration = record.isInvertible ? ranNow(record) : undefined;
    const reused = migration?.op === "extract" && record.reusesVertices && migration.into;
    return migration ? filledBy(migration).filter((name) => name !== reused) : [];
  });
  // A stopped apply may have left one that only its migrations needed, outside any graph.
  const strays = live.collections.filter(
    ({ name }) => made.includes(name) && !otherGraphsUsing(live, name)[0],
  );
  const drop = [...new Set([...exclusiveCollections(live), ...strays])]
    .filter(({ name, count }) => !kept.includes(name) && (count === 0 || emptied.includes(name)))
    .map(({ name }) => name);

  const losses = collections.flatMap(({ name, renamedFrom = name }) => {
    const loss = later.find(({ destroyed }, at) =>
      [at, at + 1].some((end) => destroyed?.includes(nameAfter(later.slice(0, end), name))),
    );
    if (loss) return `The documents that ${name} lost to “${loss.label}” cannot come back.`;
    const isGone = !findByName(live.collections, renamedFrom) && !refilled.includes(nameAfter(later, name));
    return isGone ? `${name} comes back empty.` : [];
  });
  return {
    model: { graph, collections, drop, ...(migrations[0] && { migrations }) },
    undone: undone!,
    losses,
  };
}
