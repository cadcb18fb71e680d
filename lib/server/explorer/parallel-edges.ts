import { MAX_EDGES } from "@/lib/domain/explorer/limits";
import { sidesOf } from "@/lib/domain/explorer/sides";
import type { Traversal } from "@/lib/domain/explorer/traversal";
import type { FoundPath, GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Gathered } from "./gather-paths";
import { readSides, type Search } from "./read-sides";

type EdgeRow = GraphRows["edges"][number];

/** No id holds a space. */
function hopsOf({ vertices }: FoundPath): string[] {
  return vertices.slice(1).map((id, index) => `${vertices[index]} ${id}`);
}

/** Adds to each route, and to what is drawn, every allowed edge that makes one of its hops. */
export async function withParallelEdges(
  search: Search,
  { direction, along, edgeFilters }: Traversal,
  found: Gathered,
): Promise<Gathered> {
  const hops = new Map(found.paths.flatMap(hopsOf).map((hop) => [hop, new Set<string>()]));
  if (hops.size === 0) return found;
  const origins = [...new Set(found.paths.flatMap(({ vertices }) => vertices.slice(0, -1)))];
  const wanted = Object.fromEntries([...hops.keys()].map((hop) => [hop, true]));
  const lists = await readSides<[hop: string, edge: EdgeRow]>(
    search,
    sidesOf(search.scope, direction, along),
    (writer, { collection, near, far }) => `
      FOR e IN ${writer.bind("@edges", collection)} FILTER e.${near} IN ${writer.bind("origins", origins)}
        LET hop = CONCAT(e.${near}, " ", e.${far})
        FILTER HAS(${writer.bind("hops", wanted)}, hop) AND ${writer.all("e", edgeFilters) ?? true}
        LIMIT ${MAX_EDGES + 1} RETURN [hop, ${writer.edge("e")}]`,
  );
  const edges = new Map(found.edges.map((edge) => [edge[0], edge]));
  for (const [hop, edge] of lists.flat()) {
    edges.set(edge[0], edge);
    hops.get(hop)?.add(edge[0]);
  }
  if (edges.size > MAX_EDGES) return { ...found, cut: "edges" };
  const paths = found.paths.map((path) => {
    // The edge that was found counts although it may have been deleted since.
    const parallel = hopsOf(path).map((hop, index) => [...new Set([path.edges[index]!, ...hops.get(hop)!])]);
    return { ...path, parallel, count: parallel.reduce((product, { length }) => product * length, 1) };
  });
  return { ...found, edges: [...edges.values()], paths };
}
