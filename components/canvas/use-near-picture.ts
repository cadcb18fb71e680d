import type { Core } from "cytoscape";
import { useEffect, useMemo, useState } from "react";
import { type Box, isInside, type Positions } from "@/lib/drawing/geometry";
import { hasClass, isLarge, type Picture, type PictureEdge } from "@/lib/drawing/picture";
import { listen } from "./use-cytoscape";

/** Below this zoom, icons and arrowheads are too small to read. */
const CLOSE_ZOOM = 0.5;
const REST_MS = 120;
const MAX_NEAR_EDGES = 400;
const MAX_NEAR_NODES = 400;
const NONE: ReadonlySet<string> = new Set();

/** The nodes in view once the view has come to rest; none while it is zoomed too far out to read them. */
export function useNodesInView(cy: Core | undefined, positions: Positions): ReadonlySet<string> {
  const [box, setBox] = useState<Box>();
  useEffect(() => {
    if (!cy) return;
    let timer: number | undefined;
    const look = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setBox(cy.zoom() >= CLOSE_ZOOM ? cy.extent() : undefined), REST_MS);
    };
    look();
    const stop = listen(cy, "viewport resize", look);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [cy]);
  return useMemo(() => {
    if (!box) return NONE;
    const ids = [...positions].filter(([, point]) => isInside(point, box)).map(([id]) => id);
    return ids.length > MAX_NEAR_NODES ? NONE : new Set(ids);
  }, [box, positions]);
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
