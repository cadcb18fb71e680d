import type { CollectionInfo, QueryCatalogue } from "@/engine/core/data-access";
import type { ValueObject } from "@/engine/core/value";
import { aqlError } from "./errors";
import { Budget } from "./execute/budget";
import { Execution } from "./execute/execution";
import { PlanDescription } from "./explain/plan-description";
import { optimize } from "./optimize/optimize";
import { hasEffects } from "./plan/node-facts";
import type { Plan } from "./plan/plan";
import { planQuery } from "./plan/plan-query";
import { Planning } from "./plan/planning";
import type { PreparedQuery, QueryOptions, RunningQuery } from "./query";
import { readQuery } from "./read-query";

export function prepareQuery(
  text: string,
  bindValues: ValueObject,
  database: QueryCatalogue,
  options: QueryOptions = {},
): PreparedQuery {
  const catalogue = remembering(database);
  const budget = new Budget(options);
  // Seconds for each of ArangoDB's phases. Those that stay 0 are part of "instantiating plan" here.
  const phases = {
    initializing: 0,
    parsing: 0,
    "optimizing ast": 0,
    "loading collections": 0,
    "instantiating plan": 0,
    "optimizing plan": 0,
    "instantiating executors": 0,
  };
  const timed = <Result>(phase: keyof typeof phases, work: () => Result): Result => {
    const start = performance.now();
    const result = work();
    phases[phase] = (performance.now() - start) / 1000;
    return result;
  };

  const { tree, parameters } = timed("parsing", () => readQuery(text));
  checkParameters(parameters, bindValues);
  const planning = new Planning(catalogue, bindValues, budget);
  timed("instantiating plan", () => planQuery(tree, planning));
  const { nodes, variables, collections } = planning;
  const plan: Plan = { nodes, variables, rules: [] };
  const ruleCounts = timed("optimizing plan", () => optimize(plan, catalogue, options));
  const warnings = (): ValueObject[] => budget.warnings.map((warning) => ({ ...warning }));

  function explain({ allPlans }: { allPlans?: boolean }): ValueObject {
    const described = new PlanDescription(plan, catalogue).toValue(collections);
    const cacheable = budget.warnings.length === 0 && !nodes.some(hasEffects);
    const executionTime = Object.values(phases).reduce((sum, seconds) => sum + seconds);
    const stats = {
      ...ruleCounts,
      plansCreated: 1,
      rules: {},
      peakMemoryUsage: budget.peakMemory,
      executionTime,
    };
    return {
      ...(allPlans ? { plans: [described] } : { plan: described, cacheable }),
      warnings: warnings(),
      stats,
    };
  }

  function extraOf(execution: Execution): ValueObject {
    const stats = execution.statistics();
    const extra: ValueObject = { warnings: warnings(), stats };
    if (execution.run.profiles) {
      const description = new PlanDescription(plan, catalogue, execution.run.profiles);
      stats.nodes = description.nodeProfiles;
      extra.plan = description.toValue(collections);
    }
    if (options.profile) extra.profile = { ...phases, executing: execution.seconds, finalizing: 0 };
    return extra;
  }

  return {
    collections,
    isModification: planning.written.size > 0,
    explain,
    start(data): RunningQuery {
      const execution = timed(
        "instantiating executors",
        () => new Execution(plan, catalogue, data, budget, options),
      );
      return {
        warnings: budget.warnings,
        nextBatch: (size) => execution.nextBatch(size),
        kill: () => execution.kill(),
        statistics: () => execution.statistics(),
        extra: () => extraOf(execution),
      };
    },
  };
}

/** DOCUMENT() and traversals ask for a collection's description in every row. */
function remembering(catalogue: QueryCatalogue): QueryCatalogue {
  const known = new Map<string, CollectionInfo>();
  return {
    ...catalogue,
    collection(name) {
      const info = known.get(name) ?? catalogue.collection(name);
      if (info) known.set(name, info);
      return info;
    },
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
