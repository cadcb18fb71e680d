import { groupBy } from "@/lib/domain/collections/group-by";
import type { Point, Positions } from "../layout/geometry";
import { GOLDEN_ANGLE } from "../layout/network";
import type { Edge, Graph } from "../scene/graph";
import { closedOf, groupsByMember, type Group } from "../scene/grouping";
import type { Scene } from "../scene/scene";
import type { Earlier } from "./find-groups";

/** An opened group's members lie on a spiral, about twice this far from one another. */
const SPIRAL_STEP = 42;

function middleOf(ids: readonly string[], positions: Positions): Point {
  const points = ids.flatMap((id) => positions.get(id) ?? []);
  const [first = { x: 0, y: 0 }] = points;
  // Measured from the first, so that members on one spot give exactly that spot.
  const mean = (axis: "x" | "y"): number =>
    first[axis] + points.reduce((sum, point) => sum + point[axis] - first[axis], 0) / (points.length || 1);
  return { x: mean("x"), y: mean("y") };
}

/** The graph to lay out: each closed group is one vertex. */
export function foldedGraph(graph: Graph, groups: readonly Group[]): Graph {
  const closed = closedOf(groups);
  if (closed.length === 0) return graph;
  const groupOf = groupsByMember(closed);
  const vertices = new Map([...graph.vertices].filter(([id]) => !groupOf.has(id)));
  for (const { id, label } of closed) vertices.set(id, { id, caption: label });
  const edges = new Map<string, Edge>();
  for (const edge of graph.edges.values()) {
    const [from, to] = [groupOf.get(edge.from)?.id, groupOf.get(edge.to)?.id];
    if (!from && !to) edges.set(edge.id, edge);
    else if (from !== to) edges.set(edge.id, { id: edge.id, from: from ?? edge.from, to: to ?? edge.to });
  }
  return { vertices, edges };
}

/** The positions of what is on view: a closed group stands in the middle of those of its members that have one. */
export function foldedPositions(positions: Positions, groups: readonly Group[]): Positions {
  const closed = closedOf(groups);
  if (closed.length === 0) return positions;
  const folded = new Map(positions);
  for (const { id, members } of closed) {
    if (members.some((member) => positions.has(member))) folded.set(id, middleOf(members, positions));
    for (const member of members) folded.delete(member);
  }
  return folded;
}

/** The other way: a group's position becomes that of each member. */
export function unfoldedPositions(positions: Positions, groups: readonly Group[]): Positions {
  const unfolded = new Map(positions);
  for (const { id, members } of groups) {
    const point = positions.get(id);
    if (point) for (const member of members) unfolded.set(member, point);
    unfolded.delete(id);
  }
  return unfolded;
}

/** What keeps its place when the groups become `groups`. A vertex that has left a closed group needs a new one. */
export function keptPositions(positions: Positions, earlier: Earlier, groups: readonly Group[]): Positions {
  const closed = closedOf(groups);
  const groupOf = groupsByMember(closed);
  const kept = new Map([...positions].filter(([id]) => !groupOf.has(id) && earlier.wasOnView(id)));
  const inherited = new Set<Group>();
  for (const { id, members } of closed) {
    const origins = groupBy(members, earlier.groupOf);
    const [largest] = [...origins]
      .filter(([origin]) => origin && !inherited.has(origin))
      .sort((a, b) => b[1].length - a[1].length);
    if (!largest) continue;
    inherited.add(largest[0]!);
    kept.set(id, middleOf(largest[1], positions));
  }
  return kept;
}

export function spiralAround(centre: Point, ids: readonly string[], step = SPIRAL_STEP): Positions {
  const spiral = new Map(
    ids.map((id, index) => {
      const [radius, angle] = [step * Math.sqrt(index + 0.5), index * GOLDEN_ANGLE];
      return [id, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) }];
    }),
  );
  const middle = middleOf(ids, spiral);
  return new Map(
    [...spiral].map(([id, { x, y }]) => [id, { x: centre.x + x - middle.x, y: centre.y + y - middle.y }]),
  );
}

/**
 * Opens or closes a group where it stands. All else but the pinned moves outwards by just the area that the members
 * need, and back again if that area is still clear. On the map nothing moves.
 */
export function withGroupOpen(scene: Scene, groupId: string, isOpen: boolean): Scene {
  const group = scene.grouping.groups.find(({ id }) => id === groupId);
  if (!group || group.isOpen === isOpen) return scene;
  const groups = scene.grouping.groups.map((other) => (other === group ? { ...group, isOpen } : other));
  const grouping = { ...scene.grouping, groups };
  if (scene.map) return { ...scene, grouping };

  const centre = middleOf(group.members, scene.positions);
  const inside = isOpen
    ? spiralAround(centre, group.members)
    : new Map(group.members.map((id) => [id, centre]));
  const pinned = new Set(scene.pinned);
  for (const { members } of closedOf(groups))
    if (members.some((id) => scene.pinned.has(id))) for (const id of members) pinned.add(id);
  const stays = (id: string): boolean => inside.has(id) || pinned.has(id);
  const squaredDistance = ({ x, y }: Point): number => (x - centre.x) ** 2 + (y - centre.y) ** 2;
  const room = group.members.length > 1 ? (SPIRAL_STEP * (Math.sqrt(group.members.length) + 1)) ** 2 : 0;
  const isClear = [...scene.positions].every(([id, at]) => stays(id) || squaredDistance(at) > room);
  const growth = isOpen ? room : isClear ? -room : 0;
  const positions = new Map(
    [...scene.positions].map(([id, at]) => {
      if (stays(id) || growth === 0) return [id, inside.get(id) ?? at];
      const factor = Math.sqrt(1 + growth / (squaredDistance(at) || 1));
      return [id, { x: centre.x + (at.x - centre.x) * factor, y: centre.y + (at.y - centre.y) * factor }];
    }),
  );
  return { ...scene, grouping, positions };
}
