import type { LiveCollection, LiveState } from "../live-state";
import { collectionsOfType, findByName, type CollectionModel, type Model } from "../model";

// A graph other than a General one creates its own collections, sharded to match, but only with the usual keys.
// Any other collection is prepared: created first, as the graph would have sharded it, and then added.

/** How a prepared collection is sharded. */
export interface Placement {
  kind: "satellite" | "smart";
  /** The prototype, unless it is that itself or needs none. */
  follows?: string;
}

/** The collection in the database that stays, if there is one. */
type Existing = (wanted: CollectionModel) => LiveCollection | undefined;

export function hasUsualKeys({ keyOptions }: CollectionModel): boolean {
  return keyOptions.type === "traditional" && keyOptions.allowUserKeys;
}

/** Among smart collections, an edge collection is a satellite where all its ends are. */
export function isSatelliteIn(model: Model, collection: CollectionModel): boolean {
  const type = model.graph?.type ?? "general";
  if (type === "satellite") return true;
  if (type === "general" || collection.type === "document")
    return collection.replicationFactor === "satellite";
  const ends = [...collection.from, ...collection.to];
  return ends.every((name) => findByName(model.collections, name)?.replicationFactor === "satellite");
}

/** The first to join a graph decides its prototype, so those whose sharding is settled go ahead. */
export function verticesInJoiningOrder(target: Model, existing: Existing): CollectionModel[] {
  const vertices = collectionsOfType(target, "document");
  return [...vertices.filter(existing), ...vertices.filter((wanted) => !existing(wanted))];
}

/** The collection that the graph's others are, or will be, sharded like. */
export function prototypeOf(live: LiveState, target: Model, existing: Existing): string | undefined {
  if (live.graph?.initial) return live.graph.initial;
  const first = verticesInJoiningOrder(target, existing).find(
    (wanted) =>
      target.graph?.type === "satellite" || !isSatelliteIn(target, existing(wanted)?.settings ?? wanted),
  );
  return first && (existing(first)?.follows ?? first.name);
}

export function placementOf(
  target: Model,
  wanted: CollectionModel,
  prototype: string | undefined,
): Placement {
  const kind = isSatelliteIn(target, wanted) ? "satellite" : "smart";
  const standsAlone =
    wanted.name === prototype || (kind === "satellite" && target.graph?.type !== "satellite");
  return { kind, follows: standsAlone ? undefined : prototype };
}
