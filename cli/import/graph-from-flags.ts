import { refuse } from "@/lib/domain/failure/failure";
import type { Mapping } from "@/lib/domain/transfer/mapping";
import { proposeGraph } from "@/lib/domain/transfer/wizard/propose-graph";
import type { Known } from "@/lib/domain/transfer/wizard/suggest-targets";
import {
  describeGraph,
  graphProblem,
  targetsOfGraph,
  type ColumnPart,
  type TableGraph,
} from "@/lib/domain/transfer/wizard/table-graph";
import type { Source } from "@/lib/server/transfer/import/read/source";
import { inFile } from "@/lib/server/transfer/import/read/with-reading";
import { previewFile } from "@/lib/server/transfer/wizard/preview";
import type { ImportFlags } from "./import-flags";

const BY_HAND =
  "Leave out --as-graph, and map the columns with --translate, the collection prefixes and --create-vertices.";

/** The flags that speak of one collection's rows, of which a proposed graph has several. */
const EXCLUDED = [
  "translate",
  "datatype",
  "mergeAttributes",
  "matchOn",
  "overwrite",
  "collectionPerLabel",
  "splitFrom",
  "splitTo",
] as const;

function withNames(graph: TableGraph, flags: ImportFlags): TableGraph {
  const {
    collection,
    edgeCollection,
    fromCollectionPrefix,
    toCollectionPrefix,
    removeAttribute = [],
  } = flags;
  const columns = graph.columns.map((column): ColumnPart => {
    if (removeAttribute.includes(column.column)) return { ...column, part: "none" };
    const prefix = column.part === "from" ? fromCollectionPrefix : toCollectionPrefix;
    return {
      ...column,
      collection: prefix?.replace(/\/$/, "") ?? collection ?? column.collection,
      edges: edgeCollection ?? column.edges,
    };
  });
  return { name: flags.graph ?? graph.name, columns, onePerPair: flags.oneEdgePerPair ?? graph.onePerPair };
}

/** The graph that the wizard would propose for a table, under the names that the flags give. */
export async function graphFromFlags(
  flags: ImportFlags,
  start: Source,
  given: Mapping,
  known: Known,
): Promise<{ graph: string; mapping: Mapping; decided: string[] }> {
  const excluded = EXCLUDED.find((name) => flags[name]) ?? (flags.onDuplicate !== "error" && "onDuplicate");
  if (excluded) {
    const flag = excluded.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    refuse("invalid", `--as-graph does not go with --${flag}.`, { advice: BY_HAND });
  }
  const preview = await previewFile(start, given.read).catch(inFile(start));
  const proposal = proposeGraph(start.name, preview, known);
  if (!proposal || proposal.fit === "possible")
    refuse("invalid", `${start.name} is no table with ends, lists or values that repeat.`, {
      advice: BY_HAND,
    });
  const graph = withNames(proposal.graph, flags);
  const problem = graphProblem(graph);
  if (problem) refuse("invalid", problem, { advice: BY_HAND });
  const decided = [`The graph is ${graph.name}.`, ...describeGraph(graph)];
  return { graph: graph.name, mapping: { ...given, targets: targetsOfGraph(graph) }, decided };
}
