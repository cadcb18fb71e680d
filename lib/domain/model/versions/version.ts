import type { HistoryEntry } from "@/lib/domain/changes/history-entry";
import { sameJson } from "@/lib/domain/json/same-json";
import { inEffect, recordsAbout } from "@/lib/domain/migrations/migration-record";
import { liveModel, namesIn, type LiveState } from "@/lib/domain/model/live-state";
import { blankCollection, type Model } from "@/lib/domain/model/model";

/** A graph's model as a change left it. */
export interface ModelVersion {
  graph: string;
  model: Model;
  /** The ids of the migrations that were finished and not undone, oldest first. */
  migrations: string[];
  /** The collections that whoever recorded it could not read, and of which it has only the names and ends. */
  closed: string[];
}

/** A history entry of the kind `model`. */
export interface ModelEntry extends HistoryEntry {
  graphs: string[];
  /** One for each of `graphs` that is left. Absent while the change runs, and if it was killed. */
  versions?: ModelVersion[];
  renames?: [oldName: string, newName: string][];
  /** The collections that lost their documents for good. */
  destroyed?: string[];
}

export type VersionEntry = Omit<ModelEntry, "versions"> & { hasVersion: boolean };

export interface ModelHistory {
  /** Newest first. */
  entries: VersionEntry[];
  /** There are older ones than these. */
  hasMore: boolean;
  /** The model is not as the last version has it: another client changed it, or an apply has not ended. */
  drift?: "outside" | "stopped";
}

export function versionOf(live: LiveState): ModelVersion | undefined {
  const model = liveModel(live);
  if (!model.graph) return undefined;
  return {
    graph: model.graph.name,
    model,
    migrations: inEffect(recordsAbout(live.migrations, namesIn(model)))
      .filter(({ finished }) => finished)
      .map(({ migration }) => migration.id),
    closed: live.collections.filter(({ count }) => count === null).map(({ name }) => name),
  };
}

/** Both without what either does not know. */
export function comparable(a: ModelVersion, b: ModelVersion): [Model, Model] {
  const closed = [...a.closed, ...b.closed];
  const known = ({ model }: ModelVersion): Model => ({
    ...model,
    graph: model.graph && { ...model.graph, name: a.graph },
    collections: model.collections.map((collection) => {
      const { name, type, from, to } = collection;
      return closed.includes(name) ? { ...blankCollection(name, type), from, to } : collection;
    }),
  });
  return [known(a), known(b)];
}

export function sameVersion(a: ModelVersion, b: ModelVersion): boolean {
  return sameJson(...comparable(a, b));
}

/** What each name has become through these entries, oldest first. */
export function nameAfter(entries: Pick<ModelEntry, "renames">[], name: string): string {
  return entries.reduce((now, { renames = [] }) => new Map(renames).get(now) ?? now, name);
}
