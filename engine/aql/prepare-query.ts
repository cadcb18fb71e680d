import type { QueryCatalogue } from "@/engine/core/data-access";
import type { ValueObject } from "@/engine/core/value";
import { aqlError } from "./errors";
import { Budget } from "./execute/budget";
import { Execution } from "./execute/execution";
import { optimize } from "./optimize/optimize";
import type { Plan } from "./plan/plan";
import { planQuery } from "./plan/plan-query";
import { Planning } from "./plan/planning";
import type { PreparedQuery, QueryOptions } from "./query";
import { readQuery } from "./read-query";

export function prepareQuery(
  text: string,
  bindValues: ValueObject,
  catalogue: QueryCatalogue,
  options: QueryOptions = {},
): PreparedQuery {
  const budget = new Budget(options);
  const { tree, parameters } = readQuery(text);
  checkParameters(parameters, bindValues);
  const planning = new Planning(catalogue, bindValues, budget);
  planQuery(tree, planning);
  const plan: Plan = { nodes: planning.nodes, variables: planning.variables, rules: [] };
  optimize(plan, catalogue, options);
  return {
    collections: planning.collections,
    isModification: planning.written.size > 0,
    start: (data) => new Execution(plan, catalogue, data, budget, options),
  };
}

function checkParameters(declared: Set<string>, bindValues: ValueObject): void {
  for (const name of declared) {
    if (!Object.hasOwn(bindValues, name))
      throw aqlError("parameterMissing", `no value specified for declared bind parameter '${name}'`);
  }
  for (const name of Object.keys(bindValues)) {
    if (!declared.has(name))
      throw aqlError("parameterUndeclared", `bind parameter '${name}' was not declared in the query`);
  }
}
