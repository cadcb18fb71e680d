import type { PlanNode } from "./plan";
import { isVolatile, type Term, type Variable } from "./term";

/** How many nodes after a loop are searched for its filters. Planning cannot pause, so it must stay quick. */
export const LOOKAHEAD = 200;

function present<Item>(...items: (Item | undefined)[]): Item[] {
  return items.filter((item) => item !== undefined);
}

/** What the node itself evaluates; a subquery's nodes are not included. */
export function termsOf(node: PlanNode): Term[] {
  switch (node.kind) {
    case "collection":
      return node.lookups.flatMap(({ equal, lower, upper, search, conditions }) =>
        search ? conditions : present<{ value: Term }>(...equal, lower, upper).map(({ value }) => value),
      );
    case "graph":
      return present(node.origin, node.target, node.prune, ...node.conditions.map((part) => part.condition));
    case "filter":
      return [node.condition];
    case "subquery":
      return present(node.guard);
    case "sort":
      return node.keys.map(({ value }) => value);
    case "limit":
      return [];
    case "collect":
      return present(...node.groups, ...node.aggregates, node.into).map(({ value }) => value);
    case "window":
      return present(node.rangeValue, ...node.aggregates.map(({ value }) => value));
    case "write":
      return present(node.selector, node.document, node.fallback);
    default:
      return [node.value];
  }
}

export function variablesSetBy(node: PlanNode): Variable[] {
  switch (node.kind) {
    case "graph":
      return present(node.vertex, node.edge, node.path);
    case "collect":
      return present(...node.groups, ...node.aggregates, node.into).map(({ out }) => out);
    case "window":
      return node.aggregates.map(({ out }) => out);
    case "write":
      return present(node.old, node.new);
    default:
      return "out" in node ? [node.out] : [];
  }
}

/** The nodes with those of their subqueries, at any depth. */
export function allNodes(nodes: PlanNode[]): PlanNode[] {
  return nodes.flatMap((node) => (node.kind === "subquery" ? [node, ...allNodes(node.nodes)] : node));
}

export function isLoop({ kind }: PlanNode): boolean {
  return kind === "collection" || kind === "list" || kind === "graph";
}

export function writes(node: PlanNode): boolean {
  return node.kind === "write" || (node.kind === "subquery" && node.nodes.some(writes));
}

export function hasEffects(node: PlanNode): boolean {
  return allNodes([node]).some((part) => part.kind === "write" || termsOf(part).some(isVolatile));
}

/** Whether a filter after the node may as well come before it, given the variables that it needs. */
export function letsFiltersPass(node: PlanNode): boolean {
  return !["limit", "collect", "window", "return"].includes(node.kind) && !hasEffects(node);
}
