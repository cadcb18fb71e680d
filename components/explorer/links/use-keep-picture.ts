import { useEffect, useEffectEvent } from "react";
import { useDatabase } from "@/components/ui/client";
import { EMPTY_SCENE } from "@/lib/domain/graph/scene/scene";
import { useExplorer } from "../state/explorer-context";
import { keepPicture } from "./kept-picture";
import { useCurrentView } from "./use-current-view";

/** Keeps the picture for a reload. It is written only as the page goes, so it costs nothing meanwhile. */
export function useKeepPicture(): void {
  const explorer = useExplorer();
  const { user } = useDatabase();
  const currentView = useCurrentView();
  const keep = useEffectEvent(() => {
    const { scene, traversed, viewStyle, chosenPath } = explorer.state;
    // The address may already name a traversal that has not been drawn.
    if (scene === EMPTY_SCENE || explorer.isAheadOfScene) return;
    const isPlain = scene === traversed && !scene.map && scene.grouping.by.kind === "automatic";
    const hasChoice = chosenPath !== undefined && scene.found.paths?.length !== 1;
    keepPicture({
      user,
      camera: explorer.canvas?.view(),
      view: isPlain && !viewStyle && !hasChoice ? undefined : currentView(),
      hasViewStyle: Boolean(viewStyle),
    });
  });
  useEffect(() => {
    const listener = (): void => keep();
    addEventListener("pagehide", listener);
    return () => removeEventListener("pagehide", listener);
  }, []);
}
