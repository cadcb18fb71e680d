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
  /** The diameter. A group's is multiplied by a factor that grows with its `count`. */
  size?: number;
  /** Makes it a group of this many vertices. The canvas sizes it and shows the count, so `label` is only its name. */
  count?: number;
}

/**
 * Give parallel edges one by one. The canvas joins those that look alike into one line, parts them where there is room
 * or one is selected, and reports a click on a line with the ids of all its edges.
 */
export interface PictureEdge extends PictureElement {
  source: string;
  target: string;
  /** As the style has it. The canvas widens it by `weight`. */
  width?: number;
  /** How many edges it stands for, as between groups; 1 if left out. The canvas shows the number where there is room. */
  weight?: number;
  line?: (typeof LINE_STYLES)[number];
}

/** Points in the picture's coordinates, as x, y, x, y, … */
export type Polyline = ArrayLike<number>;

/** A map beneath the graph, in the theme's colours. */
export interface Backdrop {
  /** Closed rings, filled by the even-odd rule and outlined as coasts. All else is sea. */
  land: readonly Polyline[];
  borders: readonly Polyline[];
}

/** What to draw, for the canvas and for exports alike. */
export interface Picture {
  nodes: readonly PictureNode[];
  edges: readonly PictureEdge[];
  /** Sizes on screen hardly depend on the zoom, so any scale will do; a world 4,000 to 40,000 wide suits the zoom's limits. */
  backdrop?: Backdrop;
}

export function hasClass({ classes }: PictureElement, name: string): boolean {
  return classes?.includes(name) ?? false;
}
