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
import { phaseTimer } from "./phase-timer";
import { Planning } from "./plan/planning";
import type { PreparedQuery, QueryOptions, RunningQuery } from "./query";
import { readQuery } from "./read-query";

export function prepareQuery(
  text: string,
  bindValues: ValueObject,
  database: QueryCatalogue,
  options: QueryOptions = {},
): PreparedQuery {
  const { phases, finish } = phaseTimer();
  const catalogue = remembering(database);
  const budget = new Budget(options);
  finish("initializing");

  const { tree, parameters } = readQuery(text);
  finish("parsing");
  checkParameters(parameters, bindValues);
  finish("optimizing ast");
  const planning = new Planning(catalogue, bindValues, budget);
  planQuery(tree, planning);
  finish("instantiating plan");
  const { nodes, variables, collections } = planning;
  const plan: Plan = { nodes, variables, rules: [] };
  const ruleCounts = optimize(plan, catalogue, options);
  finish("optimizing plan");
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
    if (options.profile)
      extra.profile = { ...phases, executing: execution.seconds, finalizing: execution.secondsSinceEnd };
    return extra;
  }

  return {
    collections,
    isModification: planning.written.size > 0,
    explain,
    start(data): RunningQuery {
      // The caller has checked the rights, taken the locks and begun the transaction.
      finish("loading collections");
      const execution = new Execution(plan, catalogue, data, budget, options);
      finish("instantiating executors");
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
