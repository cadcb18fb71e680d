import { quoteName } from "../language/quote-name";
import type { ExpressionWriter } from "./expression-writer";
import { writeOperationOf, type PlanAssignment, type PlanNode, type PlanVariable } from "./plan";

const DIRECTIONS = ["ANY", "INBOUND", "OUTBOUND"];

type Word = string | false | undefined;

function words(...parts: Word[]): string {
  return parts.filter(Boolean).join(" ");
}

function clause(keyword: string, text: string | undefined): string {
  return text ? `${keyword} ${text}` : "";
}

export function isGraphNode({ type }: PlanNode): boolean {
  return /^(Traversal|ShortestPath|KShortestPaths|EnumeratePaths)Node$/.test(type);
}

function graphStatement(node: PlanNode, writer: ExpressionWriter): string {
  const vertex = (id: string | undefined, variable: PlanVariable | undefined): string =>
    id ? JSON.stringify(id) : writer.variable(variable);
  const variables = [node.vertexOutVariable, node.edgeOutVariable, node.pathOutVariable].filter(Boolean);
  const search =
    node.type === "ShortestPathNode" ? "SHORTEST_PATH" : (node.shortestPathType ?? "K_SHORTEST_PATHS");
  const { minDepth = 1, maxDepth = 1 } = node.options ?? {};
  const isTraversal = node.type === "TraversalNode";
  return words(
    "FOR",
    variables.map((variable) => writer.variable(variable)).join(", "),
    "IN",
    (isTraversal || search === "K_PATHS") && `${minDepth}..${maxDepth}`,
    DIRECTIONS[node.defaultDirection ?? -1],
    !isTraversal && search,
    vertex(node.vertexId ?? node.startVertexId, node.inVariable ?? node.startInVariable),
    clause("TO", vertex(node.targetVertexId, node.targetInVariable)),
    typeof node.graph === "string"
      ? `GRAPH ${JSON.stringify(node.graph)}`
      : [...new Set(node.edgeCollections)].map(quoteName).join(", "),
    clause("PRUNE", writer.expression(node.expression)),
    clause("FILTER", writer.expression(node.condition)),
  );
}

function assignments(list: PlanAssignment[] = [], node: PlanNode, writer: ExpressionWriter): string {
  return list
    .map(({ outVariable, inVariable, type, attribute, expression }) => {
      const input = attribute
        ? [writer.variable(node.oldIndexVariable), ...attribute.map(quoteName)].join(".")
        : writer.variable(inVariable) || writer.expression(expression);
      return `${writer.variable(outVariable)} = ${type ? `${type}(${input})` : input}`;
    })
    .join(", ");
}

/** A node as the AQL that it stands for. Nodes that stand for none, such as a cluster's, go by their name. */
export function writeStatement(node: PlanNode, writer: ExpressionWriter): string {
  if (isGraphNode(node)) return graphStatement(node, writer);
  const source = node.collection ?? node.view;
  const collection = source && quoteName(source);
  const output = (): string => writer.variable(node.outVariable);
  const input = writer.variable(node.inVariable);
  const operation = writeOperationOf(node);
  const key = node.key && JSON.stringify(node.key);
  if (operation === "UPSERT") {
    const insert = clause("INSERT", writer.variable(node.insertVariable));
    return words(
      "UPSERT …",
      insert,
      clause("UPDATE", writer.variable(node.updateVariable)),
      "IN",
      collection,
    );
  }
  if (operation) {
    const documents = [
      key ?? writer.variable(node.inKeyVariable),
      writer.variable(node.inDocVariable),
      input,
    ];
    return words(operation, documents.filter(Boolean).join(" WITH "), "IN", collection);
  }
  switch (node.type) {
    case "EnumerateCollectionNode":
    case "EnumerateListNode":
    case "EnumerateViewNode":
    case "IndexNode": {
      const condition = clause(node.view ? "SEARCH" : "FILTER", writer.expression(node.condition));
      const filter = clause("FILTER", writer.expression(node.filter));
      return words("FOR", output(), "IN", collection ?? input, condition, filter);
    }
    case "SingleRemoteOperationNode":
      return `FOR ${output()} IN ${collection} FILTER ${output()}._key == ${key}`;
    case "JoinNode":
      return (node.indexInfos ?? [])
        .map((loop) => writeStatement({ ...loop, id: node.id, type: "IndexNode" }, writer))
        .join("\n");
    case "MaterializeNode":
      return `MATERIALIZE ${output()}`;
    case "CalculationNode":
      return `LET ${output()} = ${writer.expression(node.expression)}`;
    case "FilterNode":
      return `FILTER ${input}`;
    case "SortNode": {
      const keys = node.elements?.map((key) =>
        words(writer.variable(key.inVariable), !key.ascending && "DESC"),
      );
      return words("SORT", keys?.join(", "));
    }
    case "LimitNode":
      return `LIMIT ${node.offset ? `${node.offset}, ` : ""}${node.limit}`;
    case "CollectNode":
    case "IndexCollectNode":
    case "WindowNode":
      return words(
        node.oldIndexVariable && `FOR ${writer.variable(node.oldIndexVariable)} IN ${collection}`,
        node.type === "WindowNode" ? "WINDOW" : "COLLECT",
        assignments(node.groups, node, writer),
        clause("AGGREGATE", assignments(node.aggregates ?? node.aggregations, node, writer)),
        clause("INTO", output()),
        clause("=", writer.variable(node.expressionVariable)),
      );
    case "SubqueryNode":
    case "SubqueryStartNode":
      return `LET ${writer.variable(node.subqueryOutVariable ?? node.outVariable)} = subquery`;
    case "SubqueryEndNode":
    case "ReturnNode":
      return input ? `RETURN ${input}` : "End of subquery";
    case "NoResultsNode":
      return "No results: a filter can never hold";
    default:
      return words(node.type.replace(/Node$/, "").replace(/(?<=[a-z])(?=[A-Z])/g, " "), collection);
  }
}
