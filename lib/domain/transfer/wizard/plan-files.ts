import type { Target } from "../mapping";
import type { Preview } from "./preview";
import { graphNameOf, proposeGraph, type Proposal } from "./propose-graph";
import { suggestTargets, withEndCollections, type Known } from "./suggest-targets";
import { targetsOfGraph, type TableGraph } from "./table-graph";

/** What the user has said about where a file's rows go. Whatever is left out is guessed. */
export interface Wishes {
  asGraph?: boolean;
  graph?: TableGraph;
  /** For when it is not taken as a graph. */
  targets?: Target[];
}

export interface FilePlan {
  targets: Target[];
  proposal?: Proposal;
  /** Set if the targets are made from it. */
  graph?: TableGraph;
  /** For the graph that the file holds or becomes. */
  graphName?: string;
}

interface PlannedFile extends Wishes {
  name: string;
  preview: Preview | undefined;
}

const columnsOf = ({ columns }: TableGraph): string => JSON.stringify(columns.map(({ column }) => column));

/** Whether the rows have an evident place as they are: a collection of the file's name, or vertices to link. */
function hasPlace([target]: Target[], { collections }: Known, hasOtherVertices: boolean): boolean {
  if (!target || hasOtherVertices || collections.some(({ name }) => name === target.collection)) return true;
  return target.type === "edge" && Boolean(target.from?.collection && target.to?.collection);
}

/** Where each file's rows go. Unasked, a table becomes a graph only if its rows are plainly edges with no vertices yet. */
export function planFiles(files: PlannedFile[], known: Known): FilePlan[] {
  const guesses = files.map(({ name, preview, targets }) => ({
    proposal: preview && proposeGraph(name, preview, known),
    targets: targets ?? (preview ? suggestTargets(name, preview, known) : []),
  }));
  const vertexCollectionsOf = (index: number): string[] => {
    const { proposal, targets } = guesses[index]!;
    const isGraph = files[index]!.asGraph ?? (!files[index]!.targets && proposal?.fit === "edges");
    return isGraph
      ? []
      : targets.flatMap(({ type, collection }) => (type === "document" && collection ? [collection] : []));
  };
  const incoming = files.flatMap((_, index) => vertexCollectionsOf(index));
  return files.map((file, index) => {
    const { proposal, targets: guessed } = guesses[index]!;
    const { preview } = file;
    const targets = preview
      ? guessed.map((target) => withEndCollections(target, preview, incoming, known))
      : guessed;
    const linksIncoming = incoming.length > 0 && targets[0]?.type === "edge";
    const asGraph =
      file.asGraph ??
      (!file.targets && proposal?.fit === "edges" && !hasPlace(targets, known, linksIncoming));
    if (!proposal || !asGraph) {
      const makesEnds = proposal && targets.some(({ from }) => from?.create);
      const graphName = makesEnds
        ? proposal.graph.name
        : preview && graphNameOf(file.name, preview, targets, known);
      return { targets, proposal, graphName };
    }
    // Another way of reading the file gives other columns.
    const graph =
      file.graph && columnsOf(file.graph) === columnsOf(proposal.graph) ? file.graph : proposal.graph;
    return { targets: targetsOfGraph(graph), proposal, graph, graphName: proposal.graph.name };
  });
}
