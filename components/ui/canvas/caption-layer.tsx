import type { Core } from "cytoscape";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { hasClass, NODE_SIZE, type PictureNode } from "@/lib/domain/graph/drawing/picture";
import { paintCaptions, type Captions } from "./paint-captions";
import { prepareLayer } from "./prepare-layer";
import { listen } from "./use-cytoscape";

export function CaptionLayer({
  cy,
  nodes,
  badges,
  theme,
  selection,
}: Captions & { cy: Core; selection: ReadonlySet<string> }): ReactNode {
  const layer = useRef<HTMLCanvasElement>(null);
  const hovered = useRef<string>(undefined);
  const ranked = useMemo(() => {
    const rank = (node: PictureNode): number =>
      (node.size ?? NODE_SIZE) +
      (selection.has(node.id) ? 1000 : hasClass(node, "start") ? 500 : hasClass(node, "faded") ? -500 : 0);
    return nodes.toSorted((a, b) => rank(b) - rank(a));
  }, [nodes, selection]);

  useEffect(() => {
    const paint = (): void => {
      const pen = prepareLayer(layer.current, cy.width(), cy.height());
      const first = ranked.find(({ id }) => id === hovered.current);
      if (pen) paintCaptions(pen, cy, { nodes: ranked, badges, theme }, first);
    };
    const stops = [
      listen(cy, "render", paint),
      listen(cy, "mouseover mouseout", ({ type, target }) => {
        if (target === cy || !target.isNode()) return;
        hovered.current = type === "mouseover" ? target.id() : undefined;
        paint();
      }),
    ];
    paint();
    return () => stops.forEach((stop) => stop());
  }, [cy, ranked, badges, theme]);

  return <canvas ref={layer} aria-hidden className="pointer-events-none absolute inset-0 size-full" />;
}
