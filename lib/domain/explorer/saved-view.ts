import { z } from "zod";
import type { CameraView } from "@/lib/domain/graph/layout/geometry";
import { coordinateSourceSchema } from "@/lib/domain/graph/scene/scene-map";
import { groupBySchema } from "@/lib/domain/graph/scene/grouping";
import type { Scene } from "@/lib/domain/graph/scene/scene";
import { graphStyleSchema, type GraphStyle } from "@/lib/domain/graph/style/graph-style";
import type { SavedItem, SavedKind } from "@/lib/domain/team/saved-item";

const ids = z.array(z.string());

export const cameraViewSchema = z.object({
  centre: z.object({ x: z.number(), y: z.number() }),
  zoom: z.number().positive(),
});

/** What is optional came with version 3. */
export const savedViewSchema = z.object({
  graph: z.string(),
  /** The traversal that the view began with, as the search part of its address. */
  search: z.string(),
  /** The caption is kept only to name a vertex that has gone. */
  vertices: z.array(z.tuple([z.string(), z.string(), z.number(), z.number()])),
  edges: ids,
  /** In place of a list that was too long to keep: every edge between the vertices. */
  allEdges: z.boolean().optional(),
  pinned: ids,
  style: graphStyleSchema,
  groupBy: groupBySchema.optional(),
  /** Without their labels, which are the documents' values. */
  groups: z.array(z.object({ members: ids, isOpen: z.boolean() })).optional(),
  /** On a map the positions are all 0, and are read from the documents. */
  map: z.object({ sources: z.array(coordinateSourceSchema), meridian: z.number() }).optional(),
  camera: cameraViewSchema.optional(),
  found: z
    .object({
      starts: ids.optional(),
      cut: z.enum(["vertices", "edges", "paths", "time"]).optional(),
      sampleOf: z.number().optional(),
      paths: z
        .array(
          z.object({
            vertices: ids,
            edges: ids,
            weight: z.number().optional(),
            parallel: z.array(ids).optional(),
            count: z.number().optional(),
          }),
        )
        .optional(),
    })
    .optional(),
  chosenPath: z.number().int().min(0).optional(),
});

/** Which documents were drawn, where and how; never their content. */
export type SavedView = z.output<typeof savedViewSchema>;

export const SAVED_VIEW: SavedKind<SavedView> = { name: "view", version: 3, schema: savedViewSchema };

interface Setting {
  graph: string;
  style: GraphStyle;
  camera?: CameraView;
  chosenPath?: number;
}

export function viewOf(scene: Scene, setting: Setting): SavedView {
  const { graph, positions, grouping, map } = scene;
  const { search = "", starts, cut, sampleOf, paths } = scene.found;
  const vertices = [...graph.vertices.values()].map(({ id, caption }): SavedView["vertices"][number] => {
    const { x = 0, y = 0 } = (!map && positions.get(id)) || {};
    return [id, caption, Math.round(x), Math.round(y)];
  });
  return {
    ...setting,
    search,
    vertices,
    edges: [...graph.edges.keys()],
    pinned: [...scene.pinned],
    groupBy: grouping.by,
    groups: grouping.groups.map(({ members, isOpen }) => ({ members: [...members], isOpen })),
    map: map && { sources: map.sources, meridian: map.meridian },
    found: { starts, cut, sampleOf, paths },
  };
}

/** A saved view's address, as its search part. */
export function viewSearch({ name, scope }: Pick<SavedItem, "name" | "scope">): Record<string, string> {
  return scope === "team" ? { view: name } : { myView: name };
}

export function viewIn(search: URLSearchParams): Pick<SavedItem, "name" | "scope"> | undefined {
  const [team, mine] = [search.get("view"), search.get("myView")];
  return team ? { name: team, scope: "team" } : mine ? { name: mine, scope: "mine" } : undefined;
}
