import { collectionOf, type Graph } from "@/lib/domain/graph/scene/graph";
import { countOf } from "@/lib/domain/text/format";
import type { SavedView } from "./saved-view";

const NAMED = 8;

function listOf(names: string[]): string {
  return names.slice(0, NAMED).join(", ") + (names.length > NAMED ? ` and ${names.length - NAMED} more` : "");
}

/** Says what of a view is not in `graph`. Of a collection that the user may not read, it names no document. */
export function describeGone(
  view: Pick<SavedView, "vertices" | "edges">,
  graph: Graph,
  { since, readable }: { since: string; readable: string[] },
): string | undefined {
  const open = new Set(readable);
  const isClosed = (id: string): boolean => !open.has(collectionOf(id));
  const vertices = view.vertices.filter(([id]) => !graph.vertices.has(id));
  const edges = view.edges.filter((id) => !graph.edges.has(id));
  const closed = [...new Set([...vertices.map(([id]) => id), ...edges].filter(isClosed).map(collectionOf))];
  const gone = vertices.filter(([id]) => !isClosed(id)).map(([, caption]) => caption);
  const goneEdges = vertices.length > 0 ? [] : edges.filter((id) => !isClosed(id));
  const counts = [
    vertices.length > 0 && countOf(vertices.length, "vertex", "vertices"),
    edges.length > 0 && countOf(edges.length, "edge"),
  ].filter(Boolean);
  if (counts.length === 0) return undefined;
  return [
    `Left out: ${counts.join(" and ")}.`,
    closed.length > 0 && `Closed to you, or dropped: ${listOf(closed)}.`,
    gone.length + goneEdges.length > 0 && `Gone since ${since}: ${listOf([...gone, ...goneEdges])}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
