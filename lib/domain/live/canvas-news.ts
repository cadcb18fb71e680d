import { collectionOf, without, withRows, type Graph, type GraphRows } from "@/lib/domain/graph/scene/graph";
import { splitId } from "@/lib/domain/changes/document";

export interface CanvasNews {
  /** The collections that were read. What is drawn of these and is not among the rows is gone. */
  checked: string[];
  rows: GraphRows;
  /** Created or changed since the picture was begun: edges at a drawn vertex, and a whole graph's vertices. */
  recentEdges: GraphRows["edges"];
  recentVertices: string[];
}

/** What differs between a graph and the data. */
export interface GraphUpdate {
  gone: ReadonlySet<string>;
  rows: GraphRows;
}

/** `asked` is the graph as it was when the news were asked for. */
export function updateFrom(
  asked: Graph,
  { checked, rows }: Pick<CanvasNews, "checked" | "rows">,
): GraphUpdate {
  const existing = new Set([...rows.vertices, ...rows.edges].map(([id]) => id));
  const drawn = [...asked.vertices.keys(), ...asked.edges.keys()];
  return {
    gone: new Set(drawn.filter((id) => checked.includes(collectionOf(id)) && !existing.has(id))),
    rows,
  };
}

/** Changes only what the graph holds already. It is the same graph if nothing differs, so nothing is computed anew. */
export function updatedGraph(graph: Graph, { gone, rows }: GraphUpdate): Graph {
  const vertices = rows.vertices.filter(([id, caption]) => {
    const drawn = graph.vertices.get(id);
    return drawn && drawn.caption !== (caption || splitId(id).key);
  });
  const edges = rows.edges.filter(([id, from, to]) => {
    const drawn = graph.edges.get(id);
    return drawn && (drawn.from !== from || drawn.to !== to);
  });
  const loses = [...gone].some((id) => graph.vertices.has(id) || graph.edges.has(id));
  return loses || vertices.length + edges.length > 0
    ? without(withRows(graph, { vertices, edges }), gone)
    : graph;
}
