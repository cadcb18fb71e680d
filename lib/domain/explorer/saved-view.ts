import { z } from "zod";
import type { Scene } from "@/lib/domain/graph/scene/scene";
import { graphStyleSchema, type GraphStyle } from "@/lib/domain/graph/style/graph-style";
import type { SavedKind } from "@/lib/domain/team/saved-item";

const savedViewSchema = z.object({
  graph: z.string(),
  /** The traversal that the view began with, as the search part of its address. */
  search: z.string(),
  /** The caption is kept only to name a vertex that has gone. */
  vertices: z.array(z.tuple([z.string(), z.string(), z.number(), z.number()])),
  edges: z.array(z.string()),
  pinned: z.array(z.string()),
  style: graphStyleSchema,
});

/** Which documents were drawn, where and how; never their content. */
export type SavedView = z.output<typeof savedViewSchema>;

export const SAVED_VIEW: SavedKind<SavedView> = { name: "view", version: 2, schema: savedViewSchema };

export function viewOf(graph: string, search: string, scene: Scene, style: GraphStyle): SavedView {
  const vertices = [...scene.graph.vertices.values()].map(
    ({ id, caption }): SavedView["vertices"][number] => {
      const { x = 0, y = 0 } = scene.positions.get(id) ?? {};
      return [id, caption, Math.round(x), Math.round(y)];
    },
  );
  return { graph, search, vertices, edges: [...scene.graph.edges.keys()], pinned: [...scene.pinned], style };
}
