import { useEffect, useMemo, useState } from "react";
import { MAX_COUNTED_NEIGHBOURS } from "@/lib/domain/explorer/limits";
import { useExplorer, useExplorerState } from "./state/explorer-context";

const MAX_REMEMBERED = 3000;
const BATCH_SIZE = 100;
const NONE: ReadonlyMap<string, string[]> = new Map();

/** How many of a vertex's neighbours are not drawn: exactly, or at least. */
export interface Hidden {
  count: number;
  atLeast: boolean;
}

/** Reads the neighbours of the `wanted` vertices, which are those close enough to show a number. */
export function useHiddenNeighbours(wanted: string[]): ReadonlyMap<string, Hidden> {
  const explorer = useExplorer();
  const drawn = useExplorerState(({ scene }) => scene.graph.vertices);
  const dataVersion = useExplorerState((state) => state.dataVersion);
  const [read, setRead] = useState({ dataVersion, neighbours: NONE });
  const known = read.dataVersion === dataVersion ? read.neighbours : NONE;

  useEffect(() => {
    const ids = wanted
      .filter((id) => !known.has(id) && drawn.has(id) && explorer.canExpand(id))
      .slice(0, BATCH_SIZE);
    if (ids.length === 0) return;
    const left = new AbortController();
    explorer.call("explore/neighbours", { ids }, left.signal).then(
      (lists) => {
        const entries = [...known, ...ids.map((id, index) => [id, lists[index] ?? []] as const)];
        setRead({ dataVersion, neighbours: new Map(entries.slice(-MAX_REMEMBERED)) });
      },
      // The numbers are a hint. Whatever keeps them away is reported by the next thing that the user asks for.
      () => undefined,
    );
    return () => left.abort();
  }, [explorer, wanted, known, drawn, dataVersion]);

  return useMemo(() => {
    // The last numbers stay while new ones are read, so that they do not flicker under a busy writer.
    const hidden = [...read.neighbours].map(([id, list]): [string, Hidden] => [
      id,
      {
        count: list.filter((other) => !drawn.has(other)).length,
        atLeast: list.length > MAX_COUNTED_NEIGHBOURS,
      },
    ]);
    return new Map(hidden);
  }, [read.neighbours, drawn]);
}
