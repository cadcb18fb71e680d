import { graphStyleSchema, type GraphStyle } from "@/lib/domain/graph/style/graph-style";
import type { ItemName, SavedKind } from "@/lib/domain/team/saved-item";

export const TEAM_STYLE: SavedKind<GraphStyle> = { name: "style", version: 1, schema: graphStyleSchema };
/** Of a saved item. */
const MAX_NAME = 120;

/** A graph's style is a shared item with the graph's name. */
export function teamStyleOf(graph: string): ItemName {
  return { kind: TEAM_STYLE.name, name: graph.slice(0, MAX_NAME).trim() };
}
