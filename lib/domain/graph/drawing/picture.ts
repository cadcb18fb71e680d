import type { LINE_STYLES } from "../style/graph-style";
import type { IconName } from "../style/icons";

export const NODE_SIZE = 32;
export const EDGE_WIDTH = 1.5;

interface PictureElement {
  /** Unique among nodes and edges together. */
  id: string;
  label?: string;
  /** As #rrggbb. */
  color?: string;
  /** Separated by spaces. The canvas knows `faded`, `marked`, `start`, `pinned` and `two-way`. */
  classes?: string;
}

export interface PictureNode extends PictureElement {
  icon?: IconName;
  /** The diameter. */
  size?: number;
}

export interface PictureEdge extends PictureElement {
  source: string;
  target: string;
  width?: number;
  line?: (typeof LINE_STYLES)[number];
}

/** What to draw, for the canvas and for exports alike. */
export interface Picture {
  nodes: readonly PictureNode[];
  edges: readonly PictureEdge[];
}

/** Cytoscape paints this many edges in full detail without a pause that anyone would notice. */
export const MAX_DETAILED_EDGES = 1200;
const MAX_DETAILED_NODES = 600;

export function isLarge({ nodes, edges }: Picture): boolean {
  return nodes.length > MAX_DETAILED_NODES || edges.length > MAX_DETAILED_EDGES;
}

export function hasClass({ classes }: PictureElement, name: string): boolean {
  return classes?.includes(name) ?? false;
}
