import type { QueryCatalogue } from "@/engine/core/data-access";
import { allNodes, hasEffects, isLoop, letsFiltersPass, variablesSetBy } from "../plan/node-facts";
import type { Plan, PlanNode } from "../plan/plan";
import { isVolatile, mentions } from "../plan/term";
import { Usage } from "../plan/usage";
import type { QueryOptions } from "../query";
import { optimizeTraversals } from "./optimize-traversals";
import { useIndexes } from "./use-indexes";

type Rule = (nodes: PlanNode[], applied: Set<string>) => void;

/** Changes the plan in place. The rules have the names of their counterparts in ArangoDB. */
export function optimize(
  plan: Plan,
  catalogue: QueryCatalogue,
  options: QueryOptions,
): { rulesExecuted: number; rulesSkipped: number } {
  const lastLimit = plan.nodes.findLast((node) => node.kind === "limit");
  if (lastLimit && options.fullCount) lastLimit.fullCount = true;
  const rules: [string, Rule][] = [
    ["remove-unnecessary-filters", removeTrueFilters],
    ["remove-redundant-sorts", removeConstantSorts],
    ["move-filters-up", moveFiltersUp],
    ["use-indexes", (nodes, applied) => useIndexes(nodes, catalogue, applied)],
    ["optimize-traversals", (nodes, applied) => optimizeTraversals(nodes, plan, applied)],
    ["sort-limit", limitSorts],
    ["remove-unnecessary-calculations", removeUnusedCalculations],
  ];
  const enabled = rules.filter(([name]) => isEnabled(name, options.optimizer?.rules ?? []));
  const subqueries = allNodes(plan.nodes).flatMap((node) => (node.kind === "subquery" ? [node.nodes] : []));
  const applied = new Set<string>();
  for (const nodes of [...subqueries.reverse(), plan.nodes])
    for (const [, rule] of enabled) rule(nodes, applied);
  plan.rules = [...applied];
  return { rulesExecuted: enabled.length, rulesSkipped: rules.length - enabled.length };
}

function isEnabled(rule: string, switches: string[]): boolean {
  const last = switches.findLast((entry) => [rule, "all"].includes(entry.replace(/^[-+]/, "")));
  return !last?.startsWith("-");
}

function removeTrueFilters(nodes: PlanNode[], applied: Set<string>): void {
  for (const node of [...nodes]) {
    if (node.kind !== "filter" || node.condition.kind !== "constant" || !node.condition.value) continue;
    nodes.splice(nodes.indexOf(node), 1);
    applied.add("remove-unnecessary-filters");
  }
}

/** `SORT null` after a COLLECT also says that its groups may come in any order. */
function removeConstantSorts(nodes: PlanNode[], applied: Set<string>): void {
  for (const node of [...nodes]) {
    if (node.kind !== "sort" || node.keys.some(({ value }) => value.kind !== "constant")) continue;
    const at = nodes.indexOf(node);
    const before = nodes[at - 1];
    if (before?.kind === "collect") before.isSorted = false;
    nodes.splice(at, 1);
    applied.add("remove-redundant-sorts");
  }
}

function moveFiltersUp(nodes: PlanNode[], applied: Set<string>): void {
  const passable = new Set(nodes.filter(letsFiltersPass));
  // What precedes the loops must still run: a COLLECT of no rows may give one that reads those variables.
  const top = nodes.some(isLoop) ? nodes.findIndex(isLoop) : nodes.length;
  for (const [at, filter] of [...nodes].entries()) {
    if (filter.kind !== "filter" || isVolatile(filter.condition)) continue;
    let place = at;
    // It passes no earlier filter, which may be there to keep bad values from it.
    for (; place > top; place--) {
      const before = nodes[place - 1]!;
      if (
        before.kind === "filter" ||
        !passable.has(before) ||
        mentions(filter.condition, new Set(variablesSetBy(before)))
      )
        break;
    }
    if (place === at) continue;
    nodes.splice(place, 0, ...nodes.splice(at, 1));
    applied.add("move-filters-up");
  }
}

function limitSorts(nodes: PlanNode[], applied: Set<string>): void {
  for (const [at, sort] of nodes.entries()) {
    if (sort.kind !== "sort") continue;
    const next = nodes.slice(at + 1).find((node) => !isCalculation(node) || hasEffects(node));
    if (next?.kind !== "limit" || next.fullCount) continue;
    sort.limit = next.offset + next.count;
    applied.add("sort-limit");
  }
}

function removeUnusedCalculations(nodes: PlanNode[], applied: Set<string>): void {
  const usage = new Usage();
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at]!;
    if (isCalculation(node) && !usage.reads(variablesSetBy(node)[0]) && !hasEffects(node)) {
      nodes.splice(at, 1);
      applied.add("remove-unnecessary-calculations");
    } else {
      usage.addNodes([node]);
    }
  }
}

function isCalculation({ kind }: PlanNode): boolean {
  return kind === "calculation" || kind === "subquery";
}
