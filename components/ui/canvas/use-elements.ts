import type { Core } from "cytoscape";
import { useEffect, useState } from "react";
import type { Picture } from "@/lib/domain/graph/drawing/picture";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { toastFailure } from "../toast";
import { inSlices, nextTask } from "./in-slices";
import { syncElements } from "./sync-elements";

/** Keeps Cytoscape's elements and selection in step, once the picture `isShown`. True when they are. */
export function useElements(
  cy: Core | undefined,
  picture: Picture,
  positions: Positions,
  selection: ReadonlySet<string>,
  isShown: boolean,
): boolean {
  const [held, setHeld] = useState<{
    picture: Picture;
    positions: Positions;
    selection: ReadonlySet<string>;
  }>();
  const isDone = held?.picture === picture && held.positions === positions && held.selection === selection;
  useEffect(() => {
    if (!cy || !isShown || isDone) return;
    const left = new AbortController();
    const sync = async (): Promise<void> => {
      await nextTask();
      await inSlices(syncElements(cy, picture, positions, selection), left.signal);
      setHeld({ picture, positions, selection });
    };
    sync().catch((error) => left.signal.aborted || toastFailure(error));
    return () => left.abort();
  }, [cy, picture, positions, selection, isShown, isDone]);
  return isDone;
}
