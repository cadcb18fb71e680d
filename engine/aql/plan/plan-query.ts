import type * as Tree from "@/aql-language/syntax-tree";
import { unsupported } from "@/engine/core/engine-error";
import { aqlError } from "../errors";
import { ExpressionResolver } from "./expression-resolver";
import { planCollect, planWindow } from "./plan-grouping";
import { planGraphLoop } from "./plan-graph-loop";
import { planUpsert, planWrite } from "./plan-write";
import type { Planner } from "./planner";
import type { Planning } from "./planning";
import { INDEX_OPTIONS, indexHintIn, isFlag, isNumber, readOptions } from "./read-options";
import { attribute, chained, constant, element, reference, type Term, type Variable } from "./term";

/** What ArangoDB takes a null count for. */
const NO_LIMIT = 2 ** 27;

const FOR_OPTIONS = {
  ...INDEX_OPTIONS,
  maxProjections: isNumber,
  useCache: isFlag,
  lookahead: isNumber,
  waitForSync: isFlag,
};

/** Adds the query's nodes to `planning`, in the order of the text. */
export function planQuery(query: Tree.Query, planning: Planning): void {
  const planAll = (statements: Tree.Statement[]): void => {
    for (const statement of statements) planStatement(planner, statement);
  };
  const planner: Planner = { planning, expressions: new ExpressionResolver(planning, planAll) };
  for (const name of query.withCollections) planning.useCollection(planning.nameOf(name));
  planAll(query.statements);
}

function planStatement(planner: Planner, node: Tree.Statement): void {
  const { planning, expressions } = planner;
  switch (node.kind) {
    case "for":
      return planLoop(planner, node);
    case "graphFor":
      return planGraphLoop(planner, node);
    case "let":
      for (const { target, value } of node.bindings) planLet(planning, target, expressions.resolve(value));
      return;
    case "filter":
      for (const condition of chained("&&", expressions.resolve(node.condition)))
        planning.add({ kind: "filter", condition });
      return;
    case "sort": {
      const keys = node.keys.map((key) => ({
        value: expressions.resolve(key.value),
        ascending: isAscending(planner, key),
      }));
      return planning.add({ kind: "sort", keys, presorted: 0, limit: Infinity });
    }
    case "limit": {
      const [offset, count] = [
        limitValue(planner, node.offset) ?? 0,
        limitValue(planner, node.count) ?? NO_LIMIT,
      ];
      return planning.add({ kind: "limit", offset, count, fullCount: false });
    }
    case "collect":
      return planCollect(planner, node);
    case "window":
      return planWindow(planner, node);
    case "upsert":
      return planUpsert(planner, node);
    case "return":
      if (node.distinct && !planning.scope.isInLoop)
        throw aqlError("parse", "cannot use DISTINCT modifier on top-level query element");
      return planning.add({
        kind: "return",
        value: expressions.resolve(node.value),
        distinct: node.distinct,
      });
    default:
      return planWrite(planner, node);
  }
}

function planLoop(planner: Planner, node: Tree.For): void {
  const { planning, expressions } = planner;
  if (node.search) throw unsupported("ArangoSearch (SEARCH)");
  const name = expressions.collectionName(node.source);
  const source = name === undefined ? expressions.resolve(node.source) : planning.useCollection(name);
  const hint = indexHintIn(readOptions(planner, node.options, "FOR", FOR_OPTIONS));
  planning.scope.enterLoop();
  const out = variableFor(planning, node.target);
  if ("kind" in source) planning.add({ kind: "list", out, value: source });
  else
    planning.add({
      kind: "collection",
      collection: source,
      out,
      hint,
      readsOwnWrites: false,
      lookups: [],
      descending: false,
    });
  planParts(planning, node.target, out);
}

function planLet(planning: Planning, target: Tree.Pattern, value: Term): void {
  const last = planning.nodes.at(-1);
  const isSubquery = last?.kind === "subquery" && value.kind === "variable" && value.variable === last.out;
  if (isSubquery && target.kind === "name" && last.out.name === String(last.out.id)) {
    last.out.name = target.name;
    planning.scope.declare(last.out);
    return;
  }
  const out = variableFor(planning, target);
  if (value.kind === "constant") out.constant = value.value;
  planning.add({ kind: "calculation", out, value });
  planParts(planning, target, out);
}

function variableFor(planning: Planning, target: Tree.Pattern): Variable {
  return target.kind === "name" ? planning.declare(target.name) : planning.temporary();
}

function planParts(planning: Planning, pattern: Tree.Pattern, whole: Variable): void {
  if (pattern.kind === "name") return;
  for (const { key, target } of pattern.parts) {
    const base = reference(whole);
    planLet(planning, target, typeof key === "string" ? attribute(base, key) : element(base, constant(key)));
  }
}

function isAscending({ planning }: Planner, { direction }: Tree.SortKey): boolean {
  if (!direction) return true;
  const value = direction.kind === "literal" ? direction.value : planning.parameter(direction);
  const word = typeof value === "string" ? value.toUpperCase() : undefined;
  return word === "ASC" || (word !== "DESC" && Boolean(value));
}

function limitValue({ planning, expressions }: Planner, node: Tree.Expression | undefined): number | null {
  const value = node ? planning.constantOf(expressions.resolve(node)) : 0;
  if (value === undefined)
    throw aqlError("numberOutOfRange", "LIMIT offset/count values must be constant numeric values");
  const isNumeric = value === null || typeof value === "number" || typeof value === "bigint";
  if (!isNumeric || Number(value) < 0)
    throw aqlError("numberOutOfRange", "LIMIT value is not a number or out of range");
  return value === null ? null : Math.trunc(Number(value));
}
