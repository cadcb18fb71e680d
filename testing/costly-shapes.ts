import type * as Tree from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";
import { valueOf, type BindValues } from "./bound-value";

export const SHAPES = {
  filterBeforeLimit: "a path search finds 1,000 paths unless a LIMIT comes right after it",
  orOnId: "no index serves an OR with a branch on the start of _id",
  multipliedLists: "an index builds every combination of two IN lists",
  documentPerId: "cluster: DOCUMENT() makes a round trip for each id",
  pagingByKey: "cluster: paging by _key skips rows",
};

/** The shapes that are right and cheap on the embedded engine, and not on a real server. */
export function costlyShapes(node: Tree.SyntaxNode, bindValues: BindValues): string[] {
  if (node.kind === "call" && node.name === "DOCUMENT")
    return typeof valueOf(node.args.at(-1), bindValues) === "string" ? [] : [SHAPES.documentPerId];
  if (!("statements" in node)) return [];
  return node.statements.flatMap((statement, at) => {
    const rest = node.statements.slice(at + 1);
    if (statement.kind === "for") return ofCollectionLoop(statement, rest, bindValues);
    const isUnbounded = statement.kind === "graphFor" && statement.search && rest[0]?.kind !== "limit";
    return isUnbounded && statement.search !== "SHORTEST_PATH" ? [SHAPES.filterBeforeLimit] : [];
  });
}

function conjuncts(node: Tree.Expression): Tree.Expression[] {
  return node.kind === "binary" && node.operator === "&&"
    ? [node.left, node.right].flatMap(conjuncts)
    : [node];
}

function ofCollectionLoop(
  { target, source }: Tree.For,
  rest: Tree.Statement[],
  bindValues: BindValues,
): string[] {
  const isCollection = source.kind === "name" || (source.kind === "parameter" && source.name[0] === "@");
  if (!isCollection || target.kind !== "name") return [];
  const attributeOf = (node: Tree.Expression | undefined): string | undefined => {
    if (node?.kind !== "access" || node.base.kind !== "name" || node.base.name !== target.name)
      return undefined;
    const names = node.steps.map((step) =>
      step.kind !== "attribute"
        ? "[]"
        : step.name.kind === "name"
          ? step.name.name
          : bindValues[step.name.name],
    );
    return names.join(".");
  };
  const end = rest.findIndex(({ kind }) => kind !== "filter" && kind !== "let");
  const tests = rest
    .slice(0, end)
    .flatMap((statement) => (statement.kind === "filter" ? conjuncts(statement.condition) : []))
    .filter((test) => test.kind === "binary");

  // The primary and the edge index go by one attribute at a time.
  const lists = tests.filter(({ operator, right }) => operator === "IN" && right.kind === "parameter");
  const listed = new Set(
    lists.flatMap(({ left }) => attributeOf(left) ?? []).filter((name) => !/^_(key|from|to)$/.test(name)),
  );
  const isOnId = (node: Tree.SyntaxNode) =>
    node.kind === "call" && node.name === "STARTS_WITH" && attributeOf(node.args[0]) === "_id";
  const bounds = tests.filter(({ operator, left }) => /^[<>]/.test(operator) && attributeOf(left) === "_key");
  const sort = rest[end];
  // The keys of Edgewise's own collections are digits of a fixed width, which have one order only.
  const isOwn = String(valueOf(source, bindValues) ?? source.name).startsWith("edgewise_");
  const isByKey = sort?.kind === "sort" && attributeOf(sort.keys[0]!.value) === "_key";
  return [
    listed.size > 1 && SHAPES.multipliedLists,
    tests.some((test) => test.operator === "||" && [...descendants(test)].some(isOnId)) && SHAPES.orOnId,
    isByKey && !isOwn && bounds.length === 1 && SHAPES.pagingByKey,
  ].filter((problem) => problem !== false);
}
