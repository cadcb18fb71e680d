import type { Direction, Mode, Traversal } from "@/lib/domain/explorer/traversal";

export const DIRECTION_LABELS: Record<Direction, string> = {
  outbound: "Outbound",
  inbound: "Inbound",
  any: "Any",
};

export const MODE_LABELS: Record<Mode, string> = {
  reach: "Everything within the depth",
  shortest: "The shortest path",
  "all-shortest": "All shortest paths",
  "k-shortest": "The k shortest paths",
  "all-paths": "All paths up to the depth",
  common: "Common neighbours",
};

export const ORDER_LABELS: Record<Traversal["order"], string> = {
  bfs: "Breadth-first",
  dfs: "Depth-first",
  weighted: "Weighted",
};

export const UNIQUE_LABELS: Record<Traversal["unique"], string> = {
  auto: "Automatic",
  global: "Once in all",
  path: "Once per path",
  none: "Any number of times",
};
