import { Globe } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui";
import { layOut } from "../state/arrange";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { showMap } from "../state/show-map";
import { useCoordinateSources } from "./use-coordinate-sources";

/** Appears where drawn vertices have coordinates. */
export function MapButton(): ReactNode {
  const explorer = useExplorer();
  const isShown = useExplorerState(({ scene }) => Boolean(scene.map));
  const { drawn, sources } = useCoordinateSources();
  if (!isShown && !sources.some(({ collection }) => drawn.includes(collection))) return null;
  const toggle = (): void =>
    isShown
      ? layOut(explorer, "force")
      : void explorer.work("Drawing the map…", (signal) => showMap(explorer, sources, signal));
  return (
    <Button variant="ghost" icon={<Globe />} aria-pressed={isShown} onClick={toggle}>
      Map
    </Button>
  );
}
