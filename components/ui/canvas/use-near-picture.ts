import type { Core } from "cytoscape";
import { useEffect, useMemo, useState } from "react";
import { hasClass, isLarge, type Picture, type PictureEdge } from "@/lib/domain/graph/drawing/picture";
import { isInside, type Positions } from "@/lib/domain/graph/layout/geometry";
import { listen } from "./use-cytoscape";

/** Below this zoom, icons and arrowheads are too small to read. */
export const CLOSE_ZOOM = 0.5;
const REST_MS = 120;
const MAX_NEAR_EDGES = 400;
const MAX_NEAR_NODES = 400;
const NONE: ReadonlySet<string> = new Set();

function readableNodes(cy: Core, positions: Positions): ReadonlySet<string> {
  if (cy.zoom() < CLOSE_ZOOM) return NONE;
  const view = cy.extent();
  const ids = [...positions].filter(([, point]) => isInside(point, view)).map(([id]) => id);
  return ids.length === 0 || ids.length > MAX_NEAR_NODES ? NONE : new Set(ids);
}

/** The nodes in view once the view has come to rest; none while it is zoomed too far out to read them. */
export function useNodesInView(cy: Core | undefined, positions: Positions): ReadonlySet<string> {
  const [inView, setInView] = useState(NONE);
  useEffect(() => {
    if (!cy) return;
    let timer: number | undefined;
    const look = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setInView(readableNodes(cy, positions)), REST_MS);
    };
    look();
    const stop = listen(cy, "viewport resize", look);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [cy, positions]);
  return inView;
}

function nearEdges(
  edges: readonly PictureEdge[],
  inView: ReadonlySet<string>,
  selection: ReadonlySet<string>,
): PictureEdge[] {
  const near = new Set<PictureEdge>();
  const tests: ((edge: PictureEdge) => boolean)[] = [
    (edge) => selection.has(edge.id) || hasClass(edge, "marked"),
    ({ source, target }) => selection.has(source) || selection.has(target),
    ({ source, target }) => source === target && inView.has(source),
    ({ source, target }) => inView.has(source) && inView.has(target),
  ];
  for (const test of tests) {
    for (const edge of edges) if (near.size < MAX_NEAR_EDGES && test(edge)) near.add(edge);
  }
  return [...near];
}

/**
 * What Cytoscape is given. A small picture goes to it whole. Of a large one it gets every node, plain unless in
 * close view, and only the edges that are selected, marked or close; the others are left to the far layer.
 */
export function useNearPicture(
  picture: Picture,
  inView: ReadonlySet<string>,
  selection: ReadonlySet<string>,
): Picture {
  return useMemo(() => {
    if (!isLarge(picture)) return picture;
    return {
      nodes: picture.nodes.map((node) => (inView.has(node.id) ? node : { ...node, icon: undefined })),
      edges: nearEdges(picture.edges, inView, selection),
    };
  }, [picture, inView, selection]);
}
