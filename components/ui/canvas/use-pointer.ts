import type { Core } from "cytoscape";
import { useEffect } from "react";
import type { Painter } from "./painter";
import { listen } from "./use-cytoscape";

/** The pointer must rest this long, so that crossing a crowd does not make the picture flicker. */
const DWELL_MS = 140;

/** Makes the vertex that is about to be pressed one that Cytoscape can grab there. */
function aim(cy: Core, painter: Painter, { clientX, clientY }: PointerEvent): void {
  const { left, top } = cy.container()?.getBoundingClientRect() ?? { left: 0, top: 0 };
  const point = { x: clientX - left, y: clientY - top };
  const disc = painter.discAt(point);
  const position = disc && painter.painted?.content.positions.get(disc.id);
  if (disc && position && !cy.hasElementWithId(disc.id))
    cy.add({ data: { id: disc.id }, position: { ...position } });
  const before = cy.nodes(".aimed").removeClass("aimed");
  const reach = disc ? (2 * Math.hypot(point.x - disc.x, point.y - disc.y) + 4) / cy.zoom() : 0;
  const aimed = disc ? cy.getElementById(disc.id).data({ reach }).addClass("aimed") : [];
  // Styles are applied only when they are read.
  before.union(aimed).forEach((node) => void node.boundingBox());
}

/** Tells the painter what the pointer rests on, and Cytoscape what it presses. */
export function usePointer(cy: Core | undefined, painter: Painter | undefined): void {
  useEffect(() => {
    const frame = cy?.container()?.parentElement;
    if (!cy || !painter || !frame) return;
    let timer: number | undefined;
    let [under, shown] = ["", ""];
    const pointAt = (ids: string[]): void => {
      const key = ids.join();
      if (key === under) return;
      under = key;
      frame.style.cursor = key && "pointer";
      clearTimeout(timer);
      if (key === shown) return;
      timer = window.setTimeout(() => {
        shown = key;
        painter.point({ pointed: ids });
      }, DWELL_MS);
    };
    const left = new AbortController();
    const { signal } = left;
    frame.addEventListener("pointerdown", (event) => aim(cy, painter, event), { signal, capture: true });
    frame.addEventListener("pointerleave", () => pointAt([]), { signal });
    frame.addEventListener(
      "pointermove",
      ({ buttons, offsetX, offsetY }) => buttons || pointAt(painter.idsAt({ x: offsetX, y: offsetY })),
      { signal },
    );
    const stop = listen(cy, "viewport", () => pointAt([]));
    return () => {
      clearTimeout(timer);
      left.abort();
      stop();
    };
  }, [cy, painter]);
}
