import { layoutWorkers } from "./run-layout";

/** Fetches Cytoscape and starts the layout worker while React is still busy with the page. */
export function warmUpCanvas(): void {
  if (typeof window === "undefined") return;
  layoutWorkers.warmUp();
  // The canvas asks for it again, and reports a failure.
  import("cytoscape").catch(() => undefined);
}
