import { iconImage, type IconName } from "@/lib/domain/graph/style/icons";
import { layoutWorkers } from "./run-layout";

/** Fetches Cytoscape and starts the layout worker while React is still busy with the page. */
export function warmUpCanvas(): void {
  if (typeof window === "undefined") return;
  layoutWorkers.warmUp();
  // The canvas asks for it again, and reports a failure.
  import("cytoscape").catch(() => undefined);
}

const loadedIcons = new Map<IconName, HTMLImageElement>();

/** An icon that the browser holds already is in the first painting, so the picture is not painted twice. */
export function warmUpIcon(icon: IconName): void {
  if (!loadedIcons.has(icon)) loadedIcons.set(icon, Object.assign(new Image(), { src: iconImage(icon) }));
}
