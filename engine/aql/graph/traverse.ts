import TinyQueue from "tinyqueue";
import type { Holding } from "../execute/holding";
import { PAUSE } from "../execute/run";
import type { GraphReader } from "./graph-reader";
import { extend, hasEdge, hasVertex, type Link, type Path, pathAt, STEP_BYTES } from "./path";

export type Paths = Generator<Path | typeof PAUSE, void>;

/** Roughly what a paused read of the edge index takes up. */
const OPEN_READ_BYTES = 2048;

/**
 * Every path from the origin, of any length up to the greatest. `goesOn` is asked of each just after it has
 * been given, and tells whether it is to be extended.
 */
export function traverse(
  graph: GraphReader,
  origin: string,
  goesOn: (path: Path) => boolean,
  holding: Holding,
): Paths {
  return ORDERS[graph.node.order](graph, pathAt(origin), goesOn, holding);
}

type Order = (graph: GraphReader, start: Path, goesOn: (path: Path) => boolean, holding: Holding) => Paths;

function mayTake(graph: GraphReader, path: Path, link: Link): boolean {
  const { uniqueVertices, uniqueEdges } = graph.node;
  // A path that repeats no vertex repeats no edge.
  const repeats =
    uniqueVertices === "none"
      ? uniqueEdges === "path" && hasEdge(path, link)
      : uniqueVertices === "path" && hasVertex(path, link.far);
  return !repeats && graph.admits(link, path.length + 1);
}

const depthFirst: Order = function* (graph, start, goesOn, holding) {
  const open: { path: Path; links: Iterator<Link> }[] = [];
  for (let found: Path | undefined = start; found || open.length > 0;) {
    if (found) {
      yield found;
      if (goesOn(found)) {
        open.push({ path: found, links: graph.linksOnward(found.vertex) });
        holding.add(OPEN_READ_BYTES);
      }
      found = undefined;
    } else {
      const { path, links } = open[open.length - 1]!;
      const { done, value: link } = links.next();
      if (done) {
        open.pop();
        holding.release(OPEN_READ_BYTES);
      } else if (mayTake(graph, path, link)) found = extend(path, link);
      if (graph.budget.isPauseDue()) yield PAUSE;
    }
  }
};

const breadthFirst: Order = function* (graph, start, goesOn, holding) {
  const visited = graph.node.uniqueVertices === "global" ? new Set([start.vertex]) : undefined;
  yield start;
  for (let level = goesOn(start) ? [start] : []; level.length > 0;) {
    const next: Path[] = [];
    for (const path of level) {
      for (const link of graph.linksOnward(path.vertex)) {
        if (graph.budget.isPauseDue()) yield PAUSE;
        if (visited?.has(link.far) || !mayTake(graph, path, link)) continue;
        const longer = extend(path, link);
        yield longer;
        if (visited?.add(link.far)) holding.add(link.far.length + 32);
        if (!goesOn(longer)) continue;
        next.push(longer);
        holding.add(STEP_BYTES);
      }
      if (graph.budget.isPauseDue()) yield PAUSE;
    }
    level = next;
  }
};

const lightestFirst: Order = function* (graph, start, goesOn, holding) {
  const visited = graph.node.uniqueVertices === "global" ? new Set<string>() : undefined;
  const queue = new TinyQueue([start], (a, b) => a.weight - b.weight || a.length - b.length);
  for (let path = queue.pop(); path; path = queue.pop()) {
    if (graph.budget.isPauseDue()) yield PAUSE;
    if (visited?.has(path.vertex)) continue;
    visited?.add(path.vertex);
    yield path;
    if (!goesOn(path)) continue;
    for (const link of graph.linksOnward(path.vertex)) {
      if (graph.budget.isPauseDue()) yield PAUSE;
      if (visited?.has(link.far) || !mayTake(graph, path, link)) continue;
      queue.push(extend(path, link, graph.weightOf(link)));
      holding.add(STEP_BYTES);
      holding.addValue(link.document ?? null);
    }
  }
};

const ORDERS = { dfs: depthFirst, bfs: breadthFirst, weighted: lightestFirst };
