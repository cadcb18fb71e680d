import type { GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Cell, Shown, VertexRow } from "@/lib/domain/patterns/answer";
import { childrenOf, isCounted, matchedNodes, stepTo, type Pattern } from "@/lib/domain/patterns/pattern";
import type { Match } from "./each-match";

/** Reads the captions of these vertices and the ends of these edges. */
export type RowReader = (vertexIds: string[], edgeIds?: string[]) => Promise<GraphRows>;

/** Keeps what one view shows of the matches. */
export interface Collector {
  add: (match: Match) => void;
  finish: (read: RowReader) => Promise<Shown>;
}

export async function readCaptions(
  read: RowReader,
  ids: string[],
): Promise<(id: string) => string | undefined> {
  const captions = new Map((await read(ids)).vertices);
  return (id) => captions.get(id) ?? undefined;
}

export function collectVertices(pattern: Pattern, node: number, limit: number): Collector {
  const counted = childrenOf(pattern, node).filter((child) => isCounted(stepTo(pattern, child)));
  const rows = new Map<string, VertexRow>();
  return {
    add({ hits }) {
      const { id, reaches } = hits[node]!;
      if (rows.size >= limit || rows.has(id)) return;
      rows.set(id, {
        id,
        counts: Object.fromEntries(counted.map((child) => [child, reaches[child]!.count])),
      });
    },
    async finish(read) {
      const captionOf = await readCaptions(read, [...rows.keys()]);
      return {
        kind: "vertices",
        rows: [...rows.values()].map((row) => ({ ...row, caption: captionOf(row.id) })),
      };
    },
  };
}

export function collectMatches(pattern: Pattern, limit: number): Collector {
  const nodes = matchedNodes(pattern);
  const rows: Cell[][] = [];
  function cellAt({ hits, links }: Match, node: number): Cell {
    const link = links[node];
    return {
      id: hits[node]!.id,
      via: link && (link.reach.edges?.[link.at]!.length ?? link.reach.hops![link.at]),
    };
  }
  return {
    add(match) {
      if (rows.length < limit) rows.push(nodes.map((node) => cellAt(match, node)));
    },
    async finish(read) {
      const captionOf = await readCaptions(read, [...new Set(rows.flat().map(({ id }) => id))]);
      return {
        kind: "matches",
        rows: rows.map((row) => row.map((cell) => ({ ...cell, caption: captionOf(cell.id) }))),
      };
    },
  };
}
