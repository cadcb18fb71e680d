import { z } from "zod";

export const groupBySchema = z.discriminatedUnion("kind", [
  /** `automatic` folds a hub's many leaves, and the vertices with no edges. */
  z.object({ kind: z.enum(["automatic", "none", "collection", "community"]) }),
  z.object({ kind: z.literal("attribute"), attribute: z.string() }),
]);

export type GroupBy = z.output<typeof groupBySchema>;

/** Vertices that are drawn as one while it is closed. Off the map, they then all have the same position. */
export interface Group {
  /** No document can have this id. */
  id: string;
  /** Its caption on the canvas. */
  label: string;
  /** Tells it from the others in a list, where the label would not. */
  title?: string;
  members: readonly string[];
  isOpen: boolean;
}

export interface Grouping {
  by: GroupBy;
  /** Largest first. No vertex is in two. */
  groups: readonly Group[];
}

export const UNGROUPED: Grouping = { by: { kind: "automatic" }, groups: [] };

export function groupId(key: string): string {
  return `//${key}`;
}

/** The group of the vertices that have no coordinates. */
export const UNPLACED = groupId("unplaced");

export function groupsByMember(groups: readonly Group[]): Map<string, Group> {
  const found = new Map<string, Group>();
  for (const group of groups) for (const id of group.members) found.set(id, group);
  return found;
}

export function closedOf(groups: readonly Group[]): Group[] {
  return groups.filter(({ isOpen }) => !isOpen);
}

/** The groups with only the members that pass, leaving out the empty ones. */
export function keepingMembers(groups: readonly Group[], passes: (id: string) => boolean): Group[] {
  return groups
    .map((group) => ({ ...group, members: group.members.filter(passes) }))
    .filter(({ members }) => members.length > 0);
}
