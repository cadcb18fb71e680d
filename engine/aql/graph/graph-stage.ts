import { isObject, type ValueObject } from "@/engine/core/value";
import { AQL_ERRORS } from "../errors";
import { compileTerm } from "../execute/compile-term";
import { Holding } from "../execute/holding";
import { PAUSE, ROW, type Run, type Stage } from "../execute/run";
import type { GraphLoop } from "../plan/plan";
import type { Term } from "../plan/term";
import { Usage } from "../plan/usage";
import { Adjacency } from "./adjacency";
import { GraphReader } from "./graph-reader";
import { kShortestPaths } from "./k-shortest-paths";
import { type Path, pathAt, stepsOf } from "./path";
import { pathsByLength } from "./paths-by-length";
import { shortestPath } from "./shortest-path";
import { type Paths, traverse } from "./traverse";

/** A traversal or a path search. */
export function graphStage(node: GraphLoop, run: Run): Stage {
  const graph = new GraphReader(node, run);
  const origin = endReader(node.origin, graph, run);
  const target = node.target && endReader(node.target, graph, run);
  const show = pathWriter(graph, run.usage, run);
  const goesOn = pruning(graph, run);
  const minDepth = node.search ? 0 : node.minDepth;

  const pathsOfRow = (holding: Holding): Paths | [] => {
    const [from, to] = [origin(), target?.()];
    if (from === undefined || (target && to === undefined)) return [];
    return to === undefined
      ? traverse(graph, from, goesOn, holding)
      : search(new Adjacency(graph, holding), from, to);
  };

  return function* (input) {
    const holding = new Holding(run.budget);
    try {
      for (const signal of input) {
        if (signal === PAUSE) {
          yield PAUSE;
          continue;
        }
        for (const path of pathsOfRow(holding)) {
          if (path === PAUSE) yield PAUSE;
          else if (path.length >= minDepth) {
            show(path);
            yield ROW;
          }
        }
        holding.release();
      }
    } finally {
      holding.release();
    }
  };
}

/**
 * Gives the id of the vertex that paths begin or end at, or undefined where there can be no path. ArangoDB does
 * not look whether that vertex exists, though its manual says so: the edges that name it are followed.
 */
function endReader(term: Term, graph: GraphReader, run: Run): () => string | undefined {
  const evaluate = compileTerm(term, run);
  return () => {
    const value = evaluate();
    const id = isObject(value) ? value._id : value;
    if (typeof id === "string" && id.includes("/")) return graph.admitsVertex(id, 0) ? id : undefined;
    const message = `Invalid input for ${graph.node.search ?? "traversal"}: Only id strings or objects with _id are allowed`;
    run.budget.warn(AQL_ERRORS.badParameter, message);
    return undefined;
  };
}

function pruning(graph: GraphReader, run: Run): (path: Path) => boolean {
  const { prune, maxDepth } = graph.node;
  if (!prune) return (path) => path.length < maxDepth;
  const usage = new Usage();
  usage.add(prune);
  const [show, isPruned] = [pathWriter(graph, usage, run), compileTerm(prune, run)];
  return (path) => {
    // ArangoDB asks at the greatest depth too, and so meets a missing vertex there.
    show(path);
    return !isPruned() && path.length < maxDepth;
  };
}

/** Puts a path into those of the loop's variables that are read. */
function pathWriter(graph: GraphReader, usage: Usage, { frame }: Run): (path: Path) => void {
  const { node, vertices } = graph;
  const [vertex, edge, whole] = [node.vertex, node.edge, node.path].map((variable) =>
    usage.reads(variable) ? variable : undefined,
  );
  const [withVertices, withEdges] = [usage.reads(whole, "vertices"), usage.reads(whole, "edges")];
  return (path) => {
    if (vertex) frame[vertex.id] = vertices.read(path.vertex);
    // ArangoDB reads the vertices of a shortest path even where only its edges are used.
    else if (node.search === "SHORTEST_PATH") vertices.read(path.vertex);
    if (edge) frame[edge.id] = path.link ? graph.edge(path.link) : null;
    if (!whole) return;
    const steps = stepsOf(path);
    const value: ValueObject = {};
    if (withVertices) value.vertices = steps.map((step) => vertices.read(step.vertex));
    if (withEdges) value.edges = steps.slice(1).map((step) => graph.edge(step.link!));
    if (!node.search) value.weights = steps.map((step) => step.weight);
    else if (node.search === "K_SHORTEST_PATHS") value.weight = path.weight;
    frame[whole.id] = value;
  };
}

function* search(adjacency: Adjacency, origin: string, target: string): Paths {
  const { search: kind, minDepth, maxDepth } = adjacency.graph.node;
  if (kind === "K_PATHS") return yield* pathsByLength(adjacency, origin, target, minDepth, maxDepth);
  if (kind === "K_SHORTEST_PATHS") return yield* kShortestPaths(adjacency, origin, target);
  const shortest = yield* shortestPath(adjacency, pathAt(origin), target);
  if (!shortest) return;
  if (kind === "SHORTEST_PATH") yield* stepsOf(shortest);
  else yield* pathsByLength(adjacency, origin, target, shortest.length, shortest.length);
}
