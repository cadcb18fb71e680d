import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent } from "react";
import { useHandover } from "@/components/console/result/use-handover";
import type { Explorer } from "./state/explorer";
import { openHandover, openView, pendingViews } from "./state/open-stored";
import { followAddress } from "./state/traverse";

/** Draws what the address says: at first, and after a link or the Back button has changed it. */
export function useAddress(explorer: Explorer): void {
  const changed = useSearchParams();
  const [handover, , ready] = useHandover();
  const follow = useEffectEvent(() => {
    // The router's copy lags behind when the explorer itself has just changed the address.
    const search = new URLSearchParams(location.search);
    const fromConsole = search.get("from") === "console";
    if ((fromConsole && !ready) || !explorer.takeAddress(search.toString())) return;
    const view = pendingViews.get(explorer.scope.graph);
    pendingViews.clear();
    if (view) openView(explorer, view);
    else if (fromConsole) openHandover(explorer, handover);
    else followAddress(explorer, search);
  });
  useEffect(() => follow(), [explorer, changed, ready]);
  useEffect(() => () => explorer.cancel(), [explorer]);
}
