import { groupBy } from "@/lib/domain/collections/group-by";
import { isPause, type Steps } from "@/lib/domain/collections/steps";
import { NODE_SIZE, hasClass, type Picture, type PictureEdge, type PictureNode } from "../drawing/picture";
import { shorten } from "../drawing/shorten";
import { collectionOf } from "../scene/graph";
import { closedOf, groupsByMember, UNPLACED, type Group } from "../scene/grouping";
import { OTHER_COLOR } from "../style/apply-rules";

const MAX_LABEL = 80;

export interface FoldedPicture extends Picture {
  /** The documents that a group, or a line to one, stands for. */
  bundles: ReadonlyMap<string, readonly string[]>;
}

/** A group looks as its members do. One of mixed colours is grey, so that it claims no value for them all. */
function nodeOf({ id, label }: Group, members: PictureNode[]): PictureNode {
  const [first] = members;
  const color = members.every((node) => node.color === first?.color) ? first?.color : OTHER_COLOR;
  const icon = members.every((node) => node.icon === first?.icon) ? first?.icon : undefined;
  const classes = [
    members.some((node) => hasClass(node, "start")) && "start",
    members.some((node) => hasClass(node, "pinned")) && "pinned",
    members.every((node) => hasClass(node, "faded")) && "faded",
  ];
  return {
    id,
    label: shorten(label, MAX_LABEL),
    color,
    icon,
    size: NODE_SIZE,
    count: members.length,
    classes: classes.filter(Boolean).join(" "),
  };
}

/**
 * Draws each closed group as one vertex, and the edges of one direction and look that end at it as one line. Those
 * within a group are left out, unless they are wanted as `loops`.
 */
export function* foldingPicture(
  picture: Picture,
  groups: readonly Group[],
  loops = false,
): Steps<FoldedPicture> {
  const closed = closedOf(groups);
  const bundles = new Map<string, readonly string[]>(closed.map(({ id, members }) => [id, members]));
  if (closed.length === 0) return { ...picture, bundles };
  const groupOf = groupsByMember(closed);
  const parts = groupBy(picture.nodes, ({ id }) => groupOf.get(id));
  const folded = closed.map((group) => nodeOf(group, parts.get(group) ?? []));
  const alone = parts.get(undefined) ?? [];

  const edges: PictureEdge[] = [];
  const lines = new Map<string, { first: PictureEdge; ids: string[] }>();
  for (const [at, edge] of picture.edges.entries()) {
    if (isPause(at)) yield;
    const from = groupOf.get(edge.source);
    const to = groupOf.get(edge.target);
    if (!from && !to) edges.push(edge);
    else if (from !== to || loops) {
      const [source, target] = [from?.id ?? edge.source, to?.id ?? edge.target];
      // Its place means nothing, so lines to it must not draw the eye.
      const classes = [source, target].includes(UNPLACED) && !edge.classes ? "faded" : edge.classes;
      const key = `${source}\n${target}\n${collectionOf(edge.id)}\n${edge.color}${edge.classes}`;
      if (!lines.get(key)?.ids.push(edge.id))
        lines.set(key, { first: { ...edge, source, target, classes }, ids: [edge.id] });
    }
  }
  for (const { first, ids } of lines.values()) {
    // A line goes by the id of its first edge.
    edges.push(ids.length === 1 ? first : { ...first, label: undefined, weight: ids.length });
    if (ids.length > 1) bundles.set(first.id, ids);
  }
  // Captions are given room in this order. Leaves matter less than their hubs, and other groups more.
  const nodes = folded.length > alone.length ? [...folded, ...alone] : [...alone, ...folded];
  // Without its name, it would be taken for a place on the map.
  const unplaced = nodes.findIndex(({ id }) => id === UNPLACED);
  if (unplaced > 0) nodes.unshift(...nodes.splice(unplaced, 1));
  return { ...picture, nodes, edges, bundles };
}

/** The selection in the picture's terms: a group, or a line to one, stands in for its selected documents. */
export function foldedSelection(
  { bundles }: FoldedPicture,
  selected: ReadonlySet<string>,
): ReadonlySet<string> {
  if (selected.size === 0 || bundles.size === 0) return selected;
  const folded = new Set(selected);
  for (const [id, documents] of bundles) {
    if (documents.filter((document) => folded.delete(document)).length > 0) folded.add(id);
  }
  return folded;
}
