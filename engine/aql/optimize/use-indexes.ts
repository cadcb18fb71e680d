import type { IndexInfo, QueryCatalogue } from "@/engine/core/data-access";
import { aqlError } from "../errors";
import { isLoop, letsFiltersPass, LOOKAHEAD, variablesSetBy } from "../plan/node-facts";
import type { CollectionLoop, IndexLookup, PlanNode, Sort } from "../plan/plan";
import { chained, rewrite, someTerm, type Term, type Variable } from "../plan/term";
import { type Constraint, constraintOf, fieldOf } from "./constraints";
import { estimateMatches, matchIndex, usableIndexes } from "./match-index";
import { searchConditionOf } from "./use-inverted-index";

/** A small collection is planned like one of this size, so that its plans hold as it grows. */
const LEAST_COUNT = 1000;
const MAX_INLINED_PARTS = 50;
const MAX_BRANCHES = 64;
const SORT_COST_PER_ROW = 2;

/** What follows a loop and bears on how it should read its collection. */
interface Demands {
  /** Each condition, with LETs written out, and the node that it comes from. */
  filters: Map<Term, PlanNode>;
  unknown: Set<Variable>;
  sort?: { node: Sort; fields: (string | undefined)[]; canBeServed: boolean };
  /** How many rows are read, if they come in the wanted order. */
  wanted: number;
}

interface Choice {
  lookups: IndexLookup[];
  /** How many of the sort's keys the index puts in order. */
  sorted: number;
  descending: boolean;
  cost: number;
}

/** Lets each loop over a collection read the index that suits it best, and drops what that index does. */
export function useIndexes(nodes: PlanNode[], catalogue: QueryCatalogue, applied: Set<string>): void {
  for (const loop of nodes.filter((node) => node.kind === "collection")) {
    const demands = demandsOn(loop, nodes);
    const choice = choose(
      loop,
      demands,
      Math.max(catalogue.estimatedCount(loop.collection.name), LEAST_COUNT),
    );
    if (!choice) continue;
    const { lookups, sorted, descending } = choice;
    Object.assign(loop, { lookups, descending });
    const drop = (node: PlanNode, rule: string): void => {
      nodes.splice(nodes.indexOf(node), 1);
      applied.add(rule);
    };
    if (lookups[0]!.conditions.length > 0) applied.add("use-indexes");
    const { search, index, conditions } = lookups[0]!;
    if (search || (lookups.length === 1 && !index.fields.some((field) => field.includes("[*]")))) {
      for (const condition of conditions) {
        const filter = demands.filters.get(condition);
        if (filter) drop(filter, "remove-filter-covered-by-index");
      }
    }
    if (sorted === 0) continue;
    applied.add("use-index-for-sort");
    if (sorted === demands.sort!.fields.length) drop(demands.sort!.node, "use-index-for-sort");
    else demands.sort!.node.presorted = sorted;
  }
}

function demandsOn(loop: CollectionLoop, nodes: PlanNode[]): Demands {
  const at = nodes.indexOf(loop);
  const demands: Demands = { filters: new Map(), unknown: new Set([loop.out]), wanted: Infinity };
  const definitions = new Map<Variable, Term>();
  const inline = (term: Term): Term =>
    rewrite(term, (part) => (part.kind === "variable" ? definitions.get(part.variable) : undefined));
  for (const node of nodes.slice(at + 1, at + LOOKAHEAD)) {
    if (node.kind === "limit" && !node.fullCount) demands.wanted = node.offset + node.count;
    if (!letsFiltersPass(node)) break;
    for (const variable of variablesSetBy(node)) demands.unknown.add(variable);
    if (node.kind === "filter") demands.filters.set(inline(node.condition), node);
    if (node.kind === "calculation") {
      const value = inline(node.value);
      let parts = 0;
      if (!someTerm(value, () => ++parts > MAX_INLINED_PARTS)) definitions.set(node.out, value);
    }
    if (node.kind !== "sort") continue;
    const fields = node.keys.map(({ value }) => fieldOf(inline(value), loop.out));
    // An inner loop starts over for each outer row, so its order is not that of the whole.
    demands.sort ??= { node, fields, canBeServed: !nodes.slice(0, at).some(isLoop) };
  }
  return demands;
}

function choose(loop: CollectionLoop, demands: Demands, count: number): Choice | undefined {
  const { hint, collection } = loop;
  if (hint.disabled) return undefined;
  const indexes = usableIndexes(collection);
  for (const name of hint.names) {
    const hinted =
      searchChoice(name, loop, demands) ??
      cheapest(
        choicesAmong(
          indexes.filter((index) => index.name === name),
          loop,
          demands,
          count,
        ),
      );
    if (hinted) return hinted;
  }
  if (hint.forced)
    throw aqlError(
      "indexHintUnusable",
      `could not use index hint to serve query; ${JSON.stringify(hint.names)}`,
    );
  return cheapest(choicesAmong(indexes, loop, demands, count));
}

/** An inverted index is used only where a hint names it, as it changes what a filter means. */
function searchChoice(
  name: string,
  { collection, out }: CollectionLoop,
  { filters, unknown }: Demands,
): Choice | undefined {
  const index = collection.indexes.find((each) => each.name === name);
  if (!index?.searchableFields) return undefined;
  const covered = [...filters.keys()].flatMap((condition) => {
    const part = searchConditionOf(condition, index, out, unknown);
    return part ? [{ condition, part }] : [];
  });
  if (covered.length === 0) return undefined;
  const search = { kind: "atLeast" as const, count: covered.length, parts: covered.map(({ part }) => part) };
  const lookup = { index, equal: [], search, conditions: covered.map(({ condition }) => condition) };
  return { lookups: [lookup], sorted: 0, descending: false, cost: 0 };
}

function cheapest<Item extends { cost: number }>(items: Item[]): Item | undefined {
  return items.toSorted((a, b) => a.cost - b.cost)[0];
}

function choicesAmong(indexes: IndexInfo[], loop: CollectionLoop, demands: Demands, count: number): Choice[] {
  const { sort, filters } = demands;
  const constraintsIn = (conditions: Term[]): Constraint[] =>
    conditions.flatMap((condition) => constraintOf(condition, loop.out, demands.unknown) ?? []);
  const constraints = constraintsIn([...filters.keys()]);
  const sortCost = (rows: number): number => (sort ? rows * SORT_COST_PER_ROW : 0);

  const single = indexes.flatMap((index) => {
    // Keys are in byte order in the index but not in a sort, and paging needs one order for both.
    const takesKeyRanges = !sort?.fields.includes("_key") || (sort.canBeServed && sort.fields[0] === "_key");
    const lookup = matchIndex(index, constraints, takesKeyRanges);
    if (!lookup) return [];
    const order = orderOf(lookup, sort);
    if (lookup.conditions.length + order.sorted === 0) return [];
    // The first page, which has no bound on the key, must come from the same index as the later ones.
    const isPaging = index.type === "primary" && order.sorted > 0;
    const rows = estimateMatches(
      isPaging ? { ...lookup, lower: undefined, upper: undefined } : lookup,
      count,
    );
    // Each filter that is left over makes it take longer to find the wanted rows.
    const untilEnough = demands.wanted * 20 ** (filters.size - lookup.conditions.length);
    return [
      {
        lookups: [lookup],
        ...order,
        cost: order.sorted > 0 ? Math.min(rows, untilEnough + rows / 5) : rows + sortCost(rows),
      },
    ];
  });

  const unions = [...filters.keys()].flatMap((condition) => {
    const branches = chained("||", condition);
    if (branches.length < 2 || branches.length > MAX_BRANCHES) return [];
    const best = branches.map((branch) => {
      const own = constraintsIn(chained("&&", branch));
      const lookups = indexes.flatMap((index) => matchIndex(index, [...own, ...constraints], false) ?? []);
      const narrowing = lookups.filter(({ conditions }) =>
        own.some((part) => conditions.includes(part.condition)),
      );
      return cheapest(narrowing.map((lookup) => ({ lookup, cost: estimateMatches(lookup, count) })));
    });
    if (!best.every((branch) => branch !== undefined)) return [];
    const rows = best.reduce((sum, { cost }) => sum + cost, 0);
    return [
      {
        lookups: best.map(({ lookup }) => lookup),
        sorted: 0,
        descending: false,
        cost: rows + sortCost(rows),
      },
    ];
  });
  return [...single, ...unions];
}

function orderOf(
  { index, equal }: IndexLookup,
  sort: Demands["sort"],
): Pick<Choice, "sorted" | "descending"> {
  const none = { sorted: 0, descending: false };
  if (!sort?.canBeServed || index.type === "edge" || index.fields.some((field) => field.includes("[*]")))
    return none;
  if (index.type === "primary") {
    // Each key occurs once, but the rows of a further loop may still need the later sort keys.
    const isByKey = sort.fields[0] === "_key" && index.fields[0] === "_key";
    return isByKey ? { sorted: 1, descending: !sort.node.keys[0]!.ascending } : none;
  }
  const fixed = index.fields.filter((_, at) => equal[at]?.isList === false);
  const running = index.fields.filter((field) => !fixed.includes(field));
  let ascending: boolean | undefined;
  const unserved = sort.fields.findIndex((field, at) => {
    if (field !== undefined && fixed.includes(field)) return false;
    const key = sort.node.keys[at]!;
    if (field === undefined || field !== running.shift()) return true;
    return (ascending ??= key.ascending) !== key.ascending;
  });
  return { sorted: unserved < 0 ? sort.fields.length : unserved, descending: ascending === false };
}
