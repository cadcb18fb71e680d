import type * as Tree from "@/aql-language/syntax-tree";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import { coordinatorFunctionIn } from "../coordinator-functions";
import { aqlError } from "../errors";
import type { GraphLoop } from "./plan";
import type { Planner } from "./planner";
import type { Planning } from "./planning";
import {
  isAnything,
  isFlag,
  isNames,
  isNumber,
  namesIn,
  type OptionRules,
  readOptions,
} from "./read-options";
import type { Term } from "./term";

const SEARCH_OPTIONS: OptionRules = {
  weightAttribute: isNames,
  defaultWeight: isNumber,
  useCache: isFlag,
  indexHint: isAnything,
  maxProjections: isNumber,
};
const TRAVERSAL_OPTIONS: OptionRules = {
  ...SEARCH_OPTIONS,
  bfs: isFlag,
  order: ["dfs", "bfs", "weighted"],
  uniqueVertices: ["none", "path", "global"],
  uniqueEdges: ["none", "path", "global"],
  edgeCollections: isNames,
  vertexCollections: isNames,
  parallelism: isNumber,
};

export function planGraphLoop(planner: Planner, node: Tree.GraphFor): void {
  const { planning, expressions } = planner;
  const { search } = node;
  planning.refuseAfterWrite(search ? "path search" : "traversal");
  const origin = vertexTerm(planner, node.origin, "start");
  const target = node.target && vertexTerm(planner, node.target, "target");
  const options = readOptions(
    planner,
    node.options,
    search ?? "TRAVERSAL",
    search ? SEARCH_OPTIONS : TRAVERSAL_OPTIONS,
  );
  const shape = {
    ...depthsOf(planner, node.depth),
    ...strategyOf(options),
    ...collectionsOf(planning, node, options),
  };
  planning.scope.enterLoop();
  const [first, edge, path] = node.variables.map(({ name }) => planning.declare(name));
  const outputs = !search || search === "SHORTEST_PATH" ? { vertex: first, edge, path } : { path: first };
  const nodeCount = planning.nodes.length;
  const prune = node.prune && expressions.resolve(node.prune);
  if (planning.nodes.length > nodeCount)
    throw aqlError("parse", "PRUNE condition must not contain a subquery");
  const forbidden = node.prune && coordinatorFunctionIn(node.prune);
  if (forbidden) throw aqlError("parse", `Invalid PRUNE expression: ${forbidden}() cannot be used here`);
  planning.add({ kind: "graph", search, origin, target, prune, conditions: [], ...shape, ...outputs });
  if (node.pruneVariable)
    planning.add({ kind: "calculation", out: planning.declare(node.pruneVariable.name), value: prune! });
}

function vertexTerm({ expressions }: Planner, node: Tree.Expression, role: string): Term {
  const term = expressions.resolve(node);
  if (
    term.kind === "constant" &&
    typeof term.value !== "string" &&
    (typeof term.value !== "object" || !term.value)
  )
    throw aqlError("parse", `invalid ${role} vertex. Must either be an _id string or an object with _id.`);
  return term;
}

function depthsOf(
  { planning, expressions }: Planner,
  node: Tree.Expression | undefined,
): Pick<GraphLoop, "minDepth" | "maxDepth"> {
  if (!node) return { minDepth: 1, maxDepth: 1 };
  const term = expressions.resolve(node);
  const bounds = term.kind === "binary" && term.operator === ".." ? term.operands : [term, term];
  const [minDepth = NaN, maxDepth = NaN] = bounds.map((bound) => {
    const depth = planning.constantOf(bound);
    return typeof depth === "number" && Number.isInteger(depth) ? depth : NaN;
  });
  if (minDepth >= 0 && maxDepth >= minDepth) return { minDepth, maxDepth };
  throw aqlError("parse", "invalid traversal depth: expecting constant whole numbers with 0 <= min <= max");
}

type Strategy = Pick<
  GraphLoop,
  "order" | "uniqueVertices" | "uniqueEdges" | "weightAttribute" | "defaultWeight"
>;

function strategyOf(options: ValueObject): Strategy {
  const {
    order = options.bfs ? "bfs" : "dfs",
    uniqueVertices = "none",
    uniqueEdges = "path",
    defaultWeight = 1,
  } = options;
  if (uniqueEdges === "global")
    throw aqlError(
      "badParameter",
      "uniqueEdges: 'global' is not supported, due to unpredictable results. Use 'path' or 'none' instead",
    );
  if (uniqueVertices === "global" && order === "dfs")
    throw aqlError(
      "badParameter",
      "uniqueVertices: 'global' is only supported, with order: bfs|weighted due to unpredictable results.",
    );
  if ((defaultWeight as number) < 0) throw aqlError("negativeWeight", "negative default weight not allowed");
  const weightAttribute = namesIn(options.weightAttribute).filter(Boolean);
  return { order, uniqueVertices, uniqueEdges, weightAttribute, defaultWeight } as Strategy;
}

function collectionsOf(
  planning: Planning,
  node: Tree.GraphFor,
  options: ValueObject,
): Pick<GraphLoop, "graphName" | "edgeCollections" | "vertexCollections"> {
  const graphName = node.graph && planning.nameOf(node.graph);
  const directions =
    graphName === undefined ? listedEdges(planning, node) : graphEdges(planning, graphName, node);
  const onlyEdges = namesIn(options.edgeCollections).map((name) => planning.findCollection(name).name);
  const onlyVertices = namesIn(options.vertexCollections).map((name) => planning.useCollection(name).name);
  const edgeCollections = [...directions]
    .map(([name, direction]) => ({ collection: planning.useCollection(name), direction }))
    .filter(({ collection: { name, type } }) => {
      if (type === "edge") return onlyEdges.length === 0 || onlyEdges.includes(name);
      throw new EngineError(
        ERRORS.collectionTypeInvalid,
        `collection type invalid: '${name}' is no edge collection`,
      );
    });
  return {
    graphName,
    edgeCollections,
    vertexCollections: onlyVertices.length > 0 ? new Set(onlyVertices) : undefined,
  };
}

function listedEdges(planning: Planning, node: Tree.GraphFor): Map<string, Tree.Direction> {
  const directions = new Map<string, Tree.Direction>();
  for (const { collection, direction = node.direction } of node.edgeCollections) {
    const name = planning.nameOf(collection);
    if ((directions.get(name) ?? direction) !== direction)
      throw new EngineError(
        ERRORS.collectionTypeInvalid,
        `conflicting directions specified for collection '${name}'`,
      );
    directions.set(name, direction);
  }
  return directions;
}

function graphEdges(
  planning: Planning,
  name: string,
  { direction }: Tree.GraphFor,
): Map<string, Tree.Direction> {
  const graph = planning.catalogue.graph(name);
  if (!graph) throw new EngineError(ERRORS.graphNotFound, `graph '${name}' not found`);
  const vertexCollections = graph.edgeDefinitions.flatMap(({ from, to }) => [...from, ...to]);
  for (const collection of [...vertexCollections, ...graph.orphanCollections])
    planning.useCollection(collection);
  return new Map(graph.edgeDefinitions.map(({ collection }) => [collection, direction]));
}
