import type { IndexInfo } from "@/engine/core/data-access";
import type { Value, ValueObject } from "@/engine/core/value";
import { SIDES } from "../graph/graph-reader";
import type {
  Aggregate,
  Assignment,
  CollectionLoop,
  GraphLoop,
  PathCondition,
  PlanNode,
  Write,
} from "../plan/plan";
import { attribute, constant, element, isReference, NO_COUNT, reference, rewrite } from "../plan/term";
import type { Term, Variable } from "../plan/term";
import { describeTerm } from "./describe-term";
import { branch } from "./expression-nodes";

/** ArangoDB's nodes read variables only: this gives the one that holds a term's value. */
type Input = (term: Term) => ValueObject;
type Fields = Record<string, Value | undefined> & { type: string };

const DIRECTIONS = { ANY: 0, INBOUND: 1, OUTBOUND: 2 };
const WRITE_TYPES = {
  insert: "InsertNode",
  update: "UpdateNode",
  replace: "ReplaceNode",
  remove: "RemoveNode",
};

export function describeVariable({ id, name }: Variable): ValueObject {
  return { id, name };
}

const optional = (variable: Variable | undefined): ValueObject | undefined =>
  variable && describeVariable(variable);

/** The type and attributes of ArangoDB's node for the same work. */
export function describeNode(node: Exclude<PlanNode, { kind: "subquery" }>, input: Input): Fields {
  const assignment = ({ out, value }: Assignment): ValueObject => ({
    outVariable: describeVariable(out),
    inVariable: input(value),
  });
  const aggregate = (part: Aggregate): ValueObject =>
    part.name === "LENGTH"
      ? { type: part.name, outVariable: describeVariable(part.out) }
      : { type: part.name, ...assignment(part) };
  switch (node.kind) {
    case "collection":
      return describeCollectionLoop(node);
    case "graph":
      return describeGraphLoop(node, input);
    case "list":
      return { type: "EnumerateListNode", ...assignment(node) };
    case "calculation":
      return {
        type: "CalculationNode",
        expression: describeTerm(node.value),
        outVariable: describeVariable(node.out),
      };
    case "filter":
      return { type: "FilterNode", inVariable: input(node.condition) };
    case "sort": {
      const elements = node.keys.map(({ value, ascending }) => ({ inVariable: input(value), ascending }));
      const limit = Number.isFinite(node.limit) ? node.limit : 0;
      const strategy = node.presorted > 0 ? "grouped" : limit > 0 ? "constrained-heap" : "standard";
      return {
        type: "SortNode",
        elements,
        stable: true,
        limit,
        strategy,
        numberOfTopGroupedElements: node.presorted,
      };
    }
    case "limit":
      return { type: "LimitNode", offset: node.offset, limit: node.count, fullCount: node.fullCount };
    case "collect":
      return {
        type: "CollectNode",
        groups: node.groups.map(assignment),
        aggregates: node.aggregates.map(aggregate),
        outVariable: optional(node.into?.out),
        expressionVariable: node.into && input(node.into.value),
        collectOptions: { method: "hash" },
      };
    case "window": {
      const [preceding, following] = [node.preceding, node.following].map((bound) =>
        bound === Infinity ? "unbounded" : bound,
      );
      const rangeVariable = node.rangeValue && input(node.rangeValue);
      return {
        type: "WindowNode",
        rangeVariable,
        preceding,
        following,
        aggregates: node.aggregates.map(aggregate),
      };
    }
    case "write":
      return describeWrite(node, input);
    case "return":
      return { type: "ReturnNode", inVariable: input(node.value), count: true };
  }
}

function describeIndex({ id, type, name, fields, unique, sparse }: IndexInfo): ValueObject {
  // A lookup by `_id` goes through the index on `_key`.
  return { id, type, name, fields: type === "primary" ? ["_key"] : fields, unique, sparse };
}

function describeCollectionLoop({
  collection,
  out,
  lookups,
  descending,
  readsOwnWrites,
}: CollectionLoop): Fields {
  const common = {
    collection: collection.name,
    outVariable: describeVariable(out),
    projections: [],
    readOwnWrites: readsOwnWrites,
  };
  if (lookups.length === 0) return { type: "EnumerateCollectionNode", ...common, random: false };
  const alternatives = lookups.map(({ conditions }) => branch("n-ary and", conditions.map(describeTerm)));
  return {
    type: "IndexNode",
    ...common,
    indexes: lookups.map(({ index }) => describeIndex(index)),
    condition: lookups[0]!.conditions.length > 0 ? branch("n-ary or", alternatives) : {},
    ascending: !descending,
  };
}

function describeGraphLoop(node: GraphLoop, input: Input): Fields {
  const { search, minDepth, maxDepth, order, uniqueVertices, uniqueEdges, defaultWeight } = node;
  const names = node.edgeCollections.map(({ collection }) => collection.name);
  const directions = node.edgeCollections.map(({ direction }) => DIRECTIONS[direction]);
  const edgeIndexes = node.edgeCollections.flatMap(({ collection, direction }) => {
    const index = collection.indexes.find(({ type }) => type === "edge")!;
    return SIDES[direction].map((side) => describeIndex({ ...index, fields: [side] }));
  });
  const end = (term: Term, idName: string, variableName: string): ValueObject =>
    term.kind === "constant" && typeof term.value === "string"
      ? { [idName]: term.value }
      : { [variableName]: input(term) };
  const conditions = node.conditions.map((condition) => describeTerm(asFilter(condition, node.path!)));
  const common = {
    graph: node.graphName ?? names,
    edgeCollections: names,
    directions,
    defaultDirection: directions[0],
    vertexOutVariable: optional(node.vertex),
    edgeOutVariable: optional(node.edge),
    pathOutVariable: optional(node.path),
    indexes: { base: edgeIndexes, levels: {} },
    condition: conditions.length > 0 ? branch("n-ary and", conditions) : undefined,
  };
  const weights = { weightAttribute: node.weightAttribute.join("."), defaultWeight };
  if (!search) {
    const options = { minDepth, maxDepth, order, uniqueVertices, uniqueEdges, ...weights };
    const expression = node.prune && describeTerm(node.prune);
    return {
      type: "TraversalNode",
      ...common,
      ...end(node.origin, "vertexId", "inVariable"),
      options,
      expression,
    };
  }
  return {
    ...(search === "SHORTEST_PATH"
      ? { type: "ShortestPathNode" }
      : { type: "EnumeratePathsNode", shortestPathType: search }),
    ...common,
    ...end(node.origin, "startVertexId", "startInVariable"),
    ...end(node.target!, "targetVertexId", "targetInVariable"),
    options: search === "K_PATHS" ? { minDepth, maxDepth } : weights,
  };
}

/** The condition on the whole path that has the same effect. */
function asFilter({ on, position, item, condition }: PathCondition, path: Variable): Term {
  const list = attribute(reference(path), on);
  if (position !== undefined)
    return rewrite(condition, (part) =>
      isReference(part, item) ? element(list, constant(position)) : undefined,
    );
  return { kind: "arrayTest", quantifier: "ALL", current: item, operands: [list, condition, NO_COUNT] };
}

function describeWrite(
  { action, collection, selector, document, fallback, options, ...node }: Write,
  input: Input,
): Fields {
  const {
    ignoreErrors,
    ignoreRevs,
    exclusive,
    waitForSync = false,
    mergeObjects = true,
    keepNull = true,
  } = options;
  const common = {
    collection,
    modificationFlags: { ignoreErrors, ignoreRevs, exclusive, waitForSync, mergeObjects, keepNull },
    outVariableOld: optional(node.old),
    outVariableNew: optional(node.new),
  };
  if (fallback) {
    const inputs = {
      inDocVariable: input(selector!),
      insertVariable: input(fallback),
      updateVariable: input(document),
    };
    return { type: "UpsertNode", ...common, ...inputs, isReplace: action === "replace" };
  }
  const type = WRITE_TYPES[action];
  if (action === "insert" || action === "remove") return { type, ...common, inVariable: input(document) };
  return { type, ...common, inKeyVariable: selector && input(selector), inDocVariable: input(document) };
}
