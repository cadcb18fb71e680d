import type { QueryCatalogue } from "@/engine/core/data-access";
import { estimateLength, estimateMatches } from "../optimize/match-index";
import type { GraphLoop, PlanNode } from "../plan/plan";

const ASSUMED_DEGREE = 10;
const ASSUMED_PATH_COUNT = 10;
const DISTINCT_SHARE = 0.8;

/** How many rows the node is likely to give for so many that it takes. As in ArangoDB, a filter keeps all. */
export function estimateRows(node: PlanNode, rows: number, catalogue: QueryCatalogue): number {
  switch (node.kind) {
    case "collection": {
      const count = catalogue.estimatedCount(node.collection.name);
      const matches = node.lookups.reduce((sum, lookup) => sum + estimateMatches(lookup, count), 0);
      return rows * (node.lookups.length > 0 ? Math.min(matches, count) : count);
    }
    case "list":
      return rows * estimateLength(node.value);
    case "graph":
      return rows * estimatePaths(node, catalogue);
    case "limit":
      return Math.max(0, Math.min(rows - node.offset, node.count));
    case "collect":
      return node.groups.length > 0 ? Math.ceil(rows * DISTINCT_SHARE) : 1;
    default:
      return rows;
  }
}

function estimatePaths(
  { search, edgeCollections, maxDepth, minDepth }: GraphLoop,
  catalogue: QueryCatalogue,
): number {
  const edges = edgeCollections.reduce(
    (sum, { collection }) => sum + catalogue.estimatedCount(collection.name),
    0,
  );
  return Math.min(search ? ASSUMED_PATH_COUNT : ASSUMED_DEGREE ** maxDepth, edges) + (minDepth === 0 ? 1 : 0);
}
