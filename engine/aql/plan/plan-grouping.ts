import { findSignature } from "@/aql-language/functions/signatures";
import type * as Tree from "@/aql-language/syntax-tree";
import { descendants } from "@/aql-language/walk";
import { isObject, type Value } from "@/engine/core/value";
import { aqlError } from "../errors";
import { AGGREGATORS } from "../execute/aggregators";
import { requireSignature } from "../functions/require-signature";
import type { Aggregate, Assignment } from "./plan";
import type { Planner } from "./planner";
import { isFlag, readOptions } from "./read-options";
import { constant, reference, type Term } from "./term";

const COLLECT_OPTIONS = {
  method: ["hash", "sorted"],
  disableIndex: isFlag,
  aggregateIntoExpressionOnDBServers: isFlag,
};
const DURATION = /^P(?=.)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d{1,3})?S)?)?$/;

export function planCollect(planner: Planner, node: Tree.Collect): void {
  const { planning, expressions } = planner;
  const assign = ({ name }: Tree.Name, value: Term): Assignment => ({ out: planning.temporary(name), value });
  refuseOwnVariables(planner, node);
  const groups = node.groups.map(({ variable, value }) => assign(variable, expressions.resolve(value)));
  const aggregates = node.aggregates.map((aggregate) => resolveAggregate(planner, aggregate));
  if (node.countInto) aggregates.push({ name: "LENGTH", ...assign(node.countInto, constant(null)) });
  const into = node.into && assign(node.into, groupMember(planner, node));
  readOptions(planner, node.options, "COLLECT", COLLECT_OPTIONS);
  planning.scope.forgetLoops();
  for (const { out } of [...groups, ...aggregates, ...(into ? [into] : [])]) planning.scope.declare(out);
  planning.add({ kind: "collect", groups, aggregates, into, isSorted: true });
}

export function planWindow(planner: Planner, node: Tree.Window): void {
  const { planning, expressions } = planner;
  if (planning.written.size > 0)
    throw aqlError("windowAfterModification", "window operation after data-modification");
  const rangeValue = node.rangeValue && expressions.resolve(node.rangeValue);
  const bounds = planning.constantOf(expressions.resolve(node.bounds));
  if (!isObject(bounds))
    throw aqlError("optionsNotConstant", "WINDOW bounds must be readable at query compile time");
  const names = Object.keys(bounds);
  if (names.length === 0 || names.some((name) => name !== "preceding" && name !== "following"))
    throw aqlError("badParameter", "WINDOW bounds take 'preceding', 'following' or both, and nothing else");
  const readBound = rangeValue ? rangeBound : rowBound;
  const [preceding, following] = [readBound(bounds.preceding ?? 0), readBound(bounds.following ?? 0)];
  if (names.length === 2 && typeof preceding !== typeof following)
    throw aqlError("badParameter", "WINDOW range bounds must be both numbers or both durations");
  const aggregates = node.aggregates.map((aggregate) => resolveAggregate(planner, aggregate));
  for (const { out } of aggregates) planning.scope.declare(out);
  if (rangeValue)
    planning.add({
      kind: "sort",
      keys: [{ value: rangeValue, ascending: true }],
      presorted: 0,
      limit: Infinity,
    });
  planning.add({ kind: "window", rangeValue, preceding, following, aggregates });
}

function rowBound(value: Value): number {
  if (value === "unbounded" || value === "inf") return Infinity;
  if (typeof value === "number" && value >= 0) return Math.trunc(value);
  throw aqlError("badParameter", "WINDOW row bounds must be non-negative numbers or 'unbounded'");
}

function rangeBound(value: Value): number | string {
  if ((typeof value === "number" && value >= 0) || (typeof value === "string" && DURATION.test(value)))
    return value;
  throw aqlError("badParameter", "WINDOW range bounds must be non-negative numbers or ISO 8601 durations");
}

function resolveAggregate(
  { planning, expressions }: Planner,
  { variable, value }: Tree.Assignment,
): Aggregate {
  const name = value.kind === "call" ? findSignature(value.name)?.canonicalName : undefined;
  if (value.kind !== "call" || name === undefined || !AGGREGATORS.has(name)) {
    if (value.kind === "call") requireSignature(value.name, value.args.length);
    throw aqlError("invalidAggregate", `invalid aggregate expression for '${variable.name}'`);
  }
  const [argument, surplus] = value.args;
  if (surplus || (!argument && name !== "LENGTH")) {
    const expected = "expected number of arguments: minimum: 1, maximum: 1";
    throw aqlError(
      "argumentCount",
      `invalid number of arguments for function '${value.name}()', ${expected}`,
    );
  }
  const input = argument ? expressions.resolve(argument) : constant(null);
  return { name, out: planning.temporary(variable.name), value: name === "LENGTH" ? constant(null) : input };
}

function groupMember(
  { planning: { scope }, expressions }: Planner,
  { projection, keep }: Tree.Collect,
): Term {
  if (projection) return expressions.resolve(projection);
  const kept = keep?.map(({ name }) => {
    const variable = scope.find(name);
    if (variable) return variable;
    throw aqlError("parse", `use of unknown variable '${name}' for KEEP`);
  });
  const operands = (kept ?? scope.rowVariables()).flatMap((variable) => [
    constant(variable.name),
    reference(variable),
  ]);
  return { kind: "object", operands };
}

/** Without this, the name would be reported as an unknown collection. */
function refuseOwnVariables({ planning }: Planner, { groups, aggregates }: Tree.Collect): void {
  const own = groups.map(({ variable }) => variable.name).filter((name) => !planning.scope.find(name));
  for (const { value } of own.length > 0 ? aggregates : []) {
    for (const part of descendants(value)) {
      if (part.kind === "subquery") break;
      const operands = part.kind === "call" ? part.args : part.kind === "access" ? [part.base] : [];
      const misused = operands.find((operand) => operand.kind === "name" && own.includes(operand.name));
      if (misused?.kind === "name")
        throw aqlError("variableUnknown", `use of COLLECT variable '${misused.name}' inside same COLLECT`);
    }
  }
}
