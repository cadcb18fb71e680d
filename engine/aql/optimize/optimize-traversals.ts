import { letsFiltersPass, LOOKAHEAD, variablesSetBy } from "../plan/node-facts";
import type { GraphLoop, PathCondition, Plan, PlanNode } from "../plan/plan";
import { binary, isPlainExpansion, isReference, mentions, negation, reference, rewrite } from "../plan/term";
import type { Term, Variable } from "../plan/term";

/**
 * Moves filters on a path into the loop that makes it, which then never extends a path that fails them.
 * As in ArangoDB, such a path does not count as a visit for `uniqueVertices: "global"`.
 */
export function optimizeTraversals(nodes: PlanNode[], plan: Plan, applied: Set<string>): void {
  for (const loop of nodes.filter((node) => node.kind === "graph")) {
    // Leaving out paths would make longer ones the shortest.
    if (!loop.path || loop.search === "ALL_SHORTEST_PATHS") continue;
    const unknown = new Set(variablesSetBy(loop));
    const at = nodes.indexOf(loop);
    for (const node of nodes.slice(at + 1, at + LOOKAHEAD)) {
      if (!letsFiltersPass(node)) break;
      for (const variable of variablesSetBy(node)) unknown.add(variable);
      if (node.kind !== "filter") continue;
      const onEach = conditionOnEach(node.condition, loop);
      const found = onEach ?? (loop.search ? undefined : conditionOnOne(node.condition, loop, plan));
      if (!found || mentions(found.condition, unknown)) continue;
      loop.conditions.push(found);
      applied.add("optimize-traversals");
      // A condition on one position stays, for the paths that are too short to have it.
      if (onEach) nodes.splice(nodes.indexOf(node), 1);
    }
  }
}

function partOfPath(term: Term, { path }: GraphLoop): PathCondition["on"] | undefined {
  if (term.kind !== "attribute" || !isReference(term.operands[0], path)) return undefined;
  return term.name === "edges" || term.name === "vertices" ? term.name : undefined;
}

/** `p.edges[*].a ALL == x` and `p.edges[? ALL FILTER …]`, and the same with NONE or of the vertices. */
function conditionOnEach(term: Term, loop: GraphLoop): PathCondition | undefined {
  if (term.kind !== "quantified" && term.kind !== "arrayTest") return undefined;
  if (term.quantifier !== "ALL" && term.quantifier !== "NONE") return undefined;
  const [left, right] = term.operands;
  const onEach = (list: Term, item: Variable, holds: Term): PathCondition | undefined => {
    const on = partOfPath(list, loop);
    return on && { on, item, condition: term.quantifier === "ALL" ? holds : negation(holds) };
  };
  if (term.kind === "arrayTest") return onEach(left, term.current, right);
  if (!isPlainExpansion(left)) return undefined;
  return onEach(left.operands[0], left.current, binary(term.operator, left.operands[4], right));
}

/** A condition on `p.edges[n]` or `p.vertices[n]` alone. */
function conditionOnOne(term: Term, loop: GraphLoop, { variables }: Plan): PathCondition | undefined {
  const item = { id: variables.length, name: String(variables.length) };
  let place: { on: PathCondition["on"]; position: number } | undefined;
  const condition = rewrite(term, (part) => {
    if (part.kind !== "element") return undefined;
    const [list, index] = part.operands;
    const on = partOfPath(list, loop);
    const position = index.kind === "constant" ? index.value : null;
    if (!on || typeof position !== "number" || !Number.isInteger(position) || position < 0) return undefined;
    place ??= { on, position };
    return place.on === on && place.position === position ? reference(item) : undefined;
  });
  if (place) variables.push(item);
  return place && { ...place, item, condition };
}
