import type { Core, CytoscapeOptions, EventHandler } from "cytoscape";
import { useCallback, useState } from "react";
import { FailureError } from "@/lib/domain/failure/failure";
import { UNREACHABLE } from "../client/with-sign-in";
import { toastFailure } from "../toast";
import { nextTask } from "./in-slices";

const OPTIONS: CytoscapeOptions = {
  minZoom: 0.005,
  maxZoom: 60,
  // Its canvases show only the selection box.
  pixelRatio: 1,
  boxSelectionEnabled: true,
  // The selection is the caller's state, so Cytoscape may not change it by itself.
  autounselectify: true,
  layout: { name: "preset", fit: false },
};

/** The instance, and the ref for the element that it is to live in. */
export function useCytoscape(): [Core | undefined, (container: HTMLDivElement) => () => void] {
  const [cy, setCy] = useState<Core>();
  const mount = useCallback((container: HTMLDivElement) => {
    let instance: Core | undefined;
    let left = false;
    // Loaded apart from the page, which can then ask for its data sooner.
    import("cytoscape").then(
      async ({ default: cytoscape }) => {
        // Not in the task that has mounted the page, which is long enough.
        await nextTask();
        if (left) return;
        instance = cytoscape({ container, ...OPTIONS });
        setCy(instance);
      },
      () => toastFailure(new FailureError(UNREACHABLE)),
    );
    return () => {
      left = true;
      instance?.destroy();
    };
  }, []);
  return [cy, mount];
}

/** Adds a listener, and returns what removes it. */
export function listen(cy: Core, events: string, handler: EventHandler): () => void {
  cy.on(events, handler);
  return () => void cy.off(events, handler);
}
