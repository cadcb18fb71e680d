import { groupBy } from "@/lib/domain/collections/group-by";
import { collectionOf, type Graph } from "../scene/graph";
import { groupId, groupsByMember, type Group } from "../scene/grouping";
import type { Scene } from "../scene/scene";

/** Fewer leaves or lone vertices than this take little room. */
const MIN_FOLDED = 12;
/** Leaves that the user has just asked for stay on view up to this many. */
const MAX_ADDED_LEAVES = 50;
/** Leaves that are nearly the whole picture stay on view up to this many, as nothing would be left to see. */
const MAX_STAR_LEAVES = 300;
const NEARLY_ALL = 0.8;

/** How the vertices were drawn before the graph grew. */
export interface Earlier {
  groupOf: (id: string) => Group | undefined;
  wasOnView: (id: string) => boolean;
}

export function earlierIn({ positions, grouping }: Scene): Earlier {
  const groups = groupsByMember(grouping.groups);
  return {
    groupOf: (id) => groups.get(id),
    wasOnView: (id) => positions.has(id) && groups.get(id)?.isOpen !== false,
  };
}

/** A group for each label. It is open if most of its members were in an open one. */
export function groupsByLabel(
  ids: string[],
  labelOf: (id: string) => string | undefined,
  earlier?: Earlier,
): Group[] {
  return [...groupBy(ids, (id) => labelOf(id) ?? "")].flatMap(([label, members]) => {
    const votes = members.flatMap((id) => earlier?.groupOf(id)?.isOpen ?? []);
    const isOpen = votes.filter(Boolean).length > votes.length / 2;
    return label === "" ? [] : { id: groupId(`named ${label}`), label, members, isOpen };
  });
}

/** Names each community after its best connected member. One of a single vertex is no group. */
export function communityGroups(graph: Graph, communities: Pick<Group, "members" | "isOpen">[]): Group[] {
  const degrees = new Map<string, number>();
  for (const { from, to } of graph.edges.values())
    degrees.set(from, (degrees.get(from) ?? 0) + 1).set(to, (degrees.get(to) ?? 0) + 1);
  return communities
    .filter(({ members }) => members.length > 1)
    .map(({ members, isOpen }) => {
      const centre = members.reduce((best, id) => {
        const lead = (degrees.get(id) ?? 0) - (degrees.get(best) ?? 0);
        return lead > 0 || (lead === 0 && id < best) ? id : best;
      });
      const label = `Around ${graph.vertices.get(centre)?.caption}`;
      return { id: groupId(`around ${centre}`), label, members, isOpen };
    });
}

/** Each vertex's only neighbour, or null if it has several. One with none is absent. */
function onlyNeighbours(graph: Graph): Map<string, string | null> {
  const only = new Map<string, string | null>();
  function meet(id: string, other: string): void {
    const known = only.get(id);
    if (known !== null && known !== other) only.set(id, known === undefined ? other : null);
  }
  for (const { from, to } of graph.edges.values()) {
    // A vertex with a loop has more to show than a leaf.
    if (from === to) only.set(from, null);
    meet(from, to);
    meet(to, from);
  }
  return only;
}

/** Among `ids`, each hub's many leaves and the many vertices with no edges, by collection. What was on view stays so. */
export function automaticGroups(graph: Graph, ids: string[], earlier?: Earlier): Group[] {
  if (graph.edges.size === 0 && !earlier) return [];
  const only = onlyNeighbours(graph);
  const alike = groupBy(
    ids.filter((id) => only.get(id) !== null),
    (id) => `${collectionOf(id)}/${only.get(id) ?? ""}`,
  );
  return [...alike].flatMap(([key, all]): Group | [] => {
    const wasFolded = all.some((id) => earlier?.groupOf(id)?.isOpen === false);
    if (!wasFolded && all.length < MIN_FOLDED) return [];
    const [collection, hub] = [collectionOf(all[0]!), graph.vertices.get(only.get(all[0]!) ?? "")];
    const staysOnView = earlier
      ? all.some(earlier.wasOnView) || !hub || all.length <= MAX_ADDED_LEAVES
      : Boolean(hub) && all.length <= MAX_STAR_LEAVES && all.length >= NEARLY_ALL * graph.vertices.size;
    return {
      id: groupId(`leaves ${key}`),
      label: hub ? collection : `${collection} with no edges`,
      title: hub && `${collection} at ${hub.caption}`,
      members: wasFolded ? all.filter((id) => !earlier?.wasOnView(id)) : all,
      isOpen: !wasFolded && staysOnView,
    };
  });
}

export function largestFirst(groups: Group[]): Group[] {
  return groups.toSorted((a, b) => b.members.length - a.members.length || (a.id < b.id ? -1 : 1));
}
