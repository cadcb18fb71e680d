import { pauseIfLarge } from "@/components/ui/canvas/in-slices";
import { runLayout } from "@/components/ui/canvas/run-layout";
import { rootsOf, textOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import {
  automaticGroups,
  communityGroups,
  earlierIn,
  groupsByLabel,
  largestFirst,
} from "@/lib/domain/graph/groups/find-groups";
import {
  foldedGraph,
  foldedPositions,
  keptPositions,
  unfoldedPositions,
} from "@/lib/domain/graph/groups/group-positions";
import { groupBy } from "@/lib/domain/collections/group-by";
import type { LayoutKind } from "@/lib/domain/graph/layout/compute-layout";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { placeOf, type Place } from "@/lib/domain/graph/map/coordinates";
import { mapPositions } from "@/lib/domain/graph/map/map-positions";
import { collectionOf, type Graph } from "@/lib/domain/graph/scene/graph";
import {
  closedOf,
  groupsByMember,
  keepingMembers,
  type Group,
  UNPLACED,
} from "@/lib/domain/graph/scene/grouping";
import { withGraph, type Scene } from "@/lib/domain/graph/scene/scene";
import type { CoordinateSource } from "@/lib/domain/graph/scene/scene-map";
import type { Explorer } from "./explorer";
import { measure } from "./use-measures";

/** More starts than this are a set to look at, not a point of view, and are grouped like the rest. */
const MAX_STARTS_APART = 10;

export async function readPlaces(
  explorer: Explorer,
  graph: Graph,
  sources: CoordinateSource[],
  signal: AbortSignal,
): Promise<Map<string, Place>> {
  const ids = groupBy(graph.vertices.keys(), collectionOf);
  const places = new Map<string, Place>();
  for (const source of sources) {
    const some = (ids.get(source.collection) ?? []).filter(explorer.canExpand);
    for (const [id, document] of await explorer.documents.read(
      some,
      source.attributes.flatMap(rootsOf),
      signal,
    )) {
      const place = placeOf(document, source);
      if (place) places.set(id, place);
    }
  }
  return places;
}

/** The groups among `candidates` that the scene asks for. With `before`, they stay as open or closed as they were. */
async function findGroups(
  explorer: Explorer,
  { graph, grouping: { by }, found: { starts = [] }, pinned, map }: Scene,
  candidates: string[],
  before: Scene | undefined,
  signal: AbortSignal,
): Promise<Group[]> {
  const earlier = before && earlierIn(before);
  const apart = new Set(by.kind === "automatic" || starts.length <= MAX_STARTS_APART ? starts : []);
  const ids = candidates.filter((id) => !apart.has(id));
  switch (by.kind) {
    case "none":
      return [];
    case "automatic": {
      const free = earlier ? ids : ids.filter((id) => !pinned.has(id));
      return map ? [] : automaticGroups(graph, free, earlier);
    }
    case "collection":
      return groupsByLabel(ids, collectionOf, earlier);
    case "attribute": {
      const documents = await explorer.documents.read(
        ids.filter(explorer.canExpand),
        rootsOf(by.attribute),
        signal,
      );
      return groupsByLabel(ids, (id) => textOf(valueAt(documents.get(id), by.attribute)), earlier);
    }
    case "community": {
      // Finding them anew would reshuffle the picture at each expansion.
      const wanted = new Set(ids);
      if (before)
        return communityGroups(
          graph,
          keepingMembers(before.grouping.groups, (id) => wanted.has(id)),
        );
      const { values } = await measure(graph, "community", signal);
      const communities = [...groupBy(ids, (id) => values.get(id)).values()];
      return communityGroups(
        graph,
        communities.map((members) => ({ members, isOpen: false })),
      );
    }
  }
}

function withGroups(scene: Scene, groups: Group[]): Scene {
  return { ...scene, grouping: { by: scene.grouping.by, groups: largestFirst(groups) } };
}

/** Undefined if the scene has no map, or no vertex with coordinates. */
async function onMap(
  explorer: Explorer,
  scene: Scene,
  before: Scene | undefined,
  signal: AbortSignal,
): Promise<Scene | undefined> {
  if (!scene.map) return undefined;
  const places = await readPlaces(explorer, scene.graph, scene.map.sources, signal);
  if (places.size === 0) return undefined;
  const members = [...scene.graph.vertices.keys()].filter((id) => !places.has(id)).sort();
  const groups = await findGroups(explorer, scene, [...places.keys()], before, signal);
  if (members.length > 0) {
    const wasOpen = before?.grouping.groups.some(
      (group) => group.isOpen && group.members.includes(members[0]!),
    );
    groups.push({ id: UNPLACED, label: "No coordinates", members, isOpen: Boolean(wasOpen) });
  }
  return withGroups({ ...scene, positions: mapPositions(places, members, scene.map.meridian) }, groups);
}

export interface Arrangement {
  kind?: LayoutKind;
  roots?: readonly string[];
  /** By vertex, or by closed group. */
  fixed?: Positions;
}

export function pinnedPositions({ positions, pinned }: Scene): Positions {
  return new Map([...positions].filter(([id]) => pinned.has(id)));
}

/** Lays the scene out with each closed group as one vertex. */
export async function arranged(
  scene: Scene,
  { kind, roots, fixed: given = pinnedPositions(scene) }: Arrangement,
  signal: AbortSignal,
): Promise<Scene> {
  const { groups } = scene.grouping;
  await pauseIfLarge(scene.graph.edges.size);
  const graph = foldedGraph(scene.graph, groups);
  const fixed = foldedPositions(given, groups);
  const groupOf = groupsByMember(closedOf(groups));
  const options = { kind, fixed, roots: roots?.map((id) => groupOf.get(id)?.id ?? id) };
  const isPlaced = [...graph.vertices.keys()].every((id) => fixed.has(id));
  const positions = isPlaced ? fixed : await runLayout(graph, options, signal);
  return withGraph({ ...scene, positions: unfoldedPositions(positions, groups) }, scene.graph);
}

/** Groups and places the scene's graph afresh, apart from pinned vertices, as its grouping and map ask. */
export async function composed(
  explorer: Explorer,
  scene: Scene,
  arrangement: Arrangement,
  signal: AbortSignal,
): Promise<Scene> {
  const mapped = await onMap(explorer, scene, undefined, signal);
  if (mapped) return mapped;
  await pauseIfLarge(scene.graph.edges.size);
  const plain = { ...scene, map: undefined };
  const groups = await findGroups(explorer, plain, [...scene.graph.vertices.keys()], undefined, signal);
  return arranged(withGroups(plain, groups), arrangement, signal);
}

/** The scene with another graph, or with today's values. What is on view stays where it is. */
export async function recomposed(
  explorer: Explorer,
  before: Scene,
  graph: Graph,
  signal: AbortSignal,
): Promise<Scene> {
  const scene = withGraph(before, graph);
  if (scene.map)
    return (
      (await onMap(explorer, scene, before, signal)) ??
      composed(explorer, { ...scene, map: undefined }, { fixed: new Map() }, signal)
    );
  const groups = largestFirst(await findGroups(explorer, scene, [...graph.vertices.keys()], before, signal));
  const fixed = keptPositions(scene.positions, earlierIn(before), groups);
  return arranged(withGroups(scene, groups), { fixed }, signal);
}

/** What `change` makes of the scene. It starts again if the user has moved or hidden something meanwhile. */
export async function fromLatest(
  explorer: Explorer,
  change: (scene: Scene) => Promise<Scene>,
): Promise<Scene> {
  const { scene } = explorer.state;
  const changed = await change(scene);
  return explorer.state.scene === scene ? changed : fromLatest(explorer, change);
}
