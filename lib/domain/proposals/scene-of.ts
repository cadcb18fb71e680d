import { splitId } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Review, ReviewItem } from "./review";

export interface ReviewScene {
  vertices: JsonObject[];
  edges: JsonObject[];
  /** Of everything drawn; undefined for a vertex that is only there as the end of an edge. */
  kinds: Map<string, ReviewItem["kind"] | undefined>;
  /** For the former course of a moved edge, that edge's id. */
  itemIds: Map<string, string>;
}

/** A proposal as a graph. An edge that moves is drawn twice: changed where it goes, and removed where it was. */
export function sceneOf({ parts, neighbours }: Review): ReviewScene {
  const captions = new Map(neighbours);
  const edges = new Map<string, JsonObject>();
  const kinds: ReviewScene["kinds"] = new Map();
  const itemIds = new Map<string, string>();
  function addEdge(_id: string, [_from = "", _to = ""]: string[], kind: ReviewItem["kind"]): void {
    edges.set(_id, { _id, _from, _to });
    kinds.set(_id, kind);
    for (const end of [_from, _to]) if (!kinds.has(end)) kinds.set(end, undefined);
  }
  for (const { id, caption, kind, ends = [], formerEnds } of parts.flatMap(({ items }) => items)) {
    if (ends.length === 2) addEdge(id, ends, kind);
    else {
      captions.set(id, caption === id ? splitId(id).key : caption);
      kinds.set(id, kind);
    }
    if (formerEnds) {
      addEdge(`${id} before`, formerEnds, "removed");
      itemIds.set(`${id} before`, id);
    }
  }
  const vertices = [...kinds.keys()]
    .filter((id) => !edges.has(id))
    .map((_id) => ({ _id, name: captions.get(_id) ?? splitId(_id).key }));
  return { vertices, edges: [...edges.values()], kinds, itemIds };
}
