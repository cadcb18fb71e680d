import cytoscape, { type Core } from "cytoscape";
import { useCallback, useState } from "react";

/** The instance, and the ref for the element that it is to live in. */
export function useCytoscape(): [Core | undefined, (container: HTMLDivElement) => () => void] {
  const [cy, setCy] = useState<Core>();
  const mount = useCallback((container: HTMLDivElement) => {
    const instance = cytoscape({
      container,
      minZoom: 0.01,
      maxZoom: 4,
      boxSelectionEnabled: true,
      // The selection is the caller's state, so Cytoscape may not change it by itself.
      autounselectify: true,
      layout: { name: "preset", fit: false },
    });
    setCy(instance);
    return () => instance.destroy();
  }, []);
  return [cy, mount];
}

/** Adds a listener, and returns what removes it. */
export function listen(cy: Core, events: string, handler: cytoscape.EventHandler): () => void {
  cy.on(events, handler);
  return () => void cy.off(events, handler);
}
