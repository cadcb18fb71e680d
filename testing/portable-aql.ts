import { parseQuery } from "@/aql-language/parse-query";
import type * as Tree from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";
import { valueOf, type BindValues } from "./bound-value";
import { costlyShapes } from "./costly-shapes";

const RESERVED_IN_4 = /^(MATCH|SCAN|WHILE|UNTIL|FOLD)$/i;
const FUNCTIONS_GONE_IN_4 = /^(FULLTEXT|V8|IS_IN_POLYGON|NEAR|WITHIN|WITHIN_RECTANGLE|.+::.+)$/;
const FUNCTIONS_NEW_IN_3_12 = /^(PARSE_KEY|PARSE_COLLECTION|REPEAT|TO_CHAR|RANDOM|ENTRIES)$/;
const OPTIONS_GONE_IN_4 = ["bfs", "overwrite"];
const STRING_FUNCTIONS =
  /^(CONCAT|CONCAT_SEPARATOR|TO_STRING|LOWER|UPPER|[LR]?TRIM|LEFT|RIGHT|SUBSTRING|SUBSTITUTE|JSON_STRINGIFY|DATE_ISO8601|DATE_FORMAT)$/;
const STRING_ATTRIBUTES = /^_(key|id|rev|from|to)$/;

/**
 * What in a query that the embedded engine accepts would break or run away on ArangoDB 3.11 to 4.x, or on a cluster.
 * It sees no data: it cannot tell whether an attribute holds a string, nor where edges lead.
 */
export function portabilityProblems(text: string, bindValues: BindValues = {}): string[] {
  const query = parseQuery(text);
  const problems = [...descendants(query)].flatMap((node) => [
    ...(node.kind === "graphFor" ? undeclaredCollections(node, query, bindValues) : []),
    ...costlyShapes(node, bindValues),
    ...changedIn4(node, bindValues).map((problem) => `4.x: ${problem}`),
    ...newIn312(node).map((feature) => `3.11: it has no ${feature}`),
  ]);
  return [...new Set(problems)];
}

function undeclaredCollections(loop: Tree.GraphFor, query: Tree.Query, bindValues: BindValues): string[] {
  if (loop.graph) return [];
  if (query.withCollections.length === 0)
    return ["cluster: a loop over edge collections needs WITH for its vertex collections"];
  const declared = query.withCollections.map((name) =>
    name.kind === "name" ? name.name : bindValues[name.name],
  );
  return [loop.origin, loop.target].flatMap((end) => {
    const id = valueOf(end, bindValues);
    const collection = typeof id === "string" && id.includes("/") && id.split("/")[0];
    return collection && !declared.includes(collection) ? [`cluster: WITH lacks ${collection}`] : [];
  });
}

function changedIn4(node: Tree.SyntaxNode, bindValues: BindValues): string[] {
  if (node.kind === "name")
    return !node.quoted && RESERVED_IN_4.test(node.name) ? [`${node.name} is a reserved word`] : [];
  if (node.kind === "call") return FUNCTIONS_GONE_IN_4.test(node.name) ? [`${node.name}() is gone`] : [];
  if (node.kind === "binary") {
    const joins =
      node.operator === "+" && [node.left, node.right].some((operand) => isString(operand, bindValues));
    return joins ? ["+ joins strings"] : [];
  }
  if (node.kind === "object") {
    const names = namesIn(node, bindValues);
    return names
      .filter((name, at) => names.indexOf(name) < at)
      .map((name) => `the last ${name} in an object counts, not the first`);
  }
  const options = "options" in node && node.options ? namesIn(node.options, bindValues) : [];
  return OPTIONS_GONE_IN_4.filter((name) => options.includes(name)).map(
    (name) => `the option ${name} is gone`,
  );
}

function namesIn({ entries }: Tree.ObjectLiteral, bindValues: BindValues): unknown[] {
  return entries
    .map(({ key, computed }) => (key.kind === "name" && !computed ? key.name : valueOf(key, bindValues)))
    .filter((name) => name !== undefined);
}

function isString(node: Tree.Expression, bindValues: BindValues): boolean {
  if (node.kind === "call") return STRING_FUNCTIONS.test(node.name);
  if (node.kind === "conditional")
    return [node.whenTrue ?? node.condition, node.whenFalse].some((branch) => isString(branch, bindValues));
  const last = node.kind === "access" && node.steps.at(-1)!;
  if (last)
    return last.kind === "attribute" && last.name.kind === "name" && STRING_ATTRIBUTES.test(last.name.name);
  return typeof valueOf(node, bindValues) === "string";
}

function newIn312(node: Tree.SyntaxNode): string[] {
  if (node.kind === "destructuring") return ["destructuring"];
  if (node.kind === "upsert" && node.lookup.kind === "filter") return ["UPSERT FILTER"];
  if (node.kind === "call" && FUNCTIONS_NEW_IN_3_12.test(node.name)) return [`${node.name}()`];
  const pushes =
    "aggregates" in node &&
    node.aggregates.some(({ value }) => value.kind === "call" && value.name === "PUSH");
  return pushes ? ["AGGREGATE with PUSH()"] : [];
}
