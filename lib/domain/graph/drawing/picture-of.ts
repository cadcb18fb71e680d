import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { finish, isPause, type Steps } from "@/lib/domain/collections/steps";
import { textOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { collectionOf, type Graph } from "../scene/graph";
import type { RuleEffects } from "../style/apply-rules";
import type { CollectionLook } from "../style/collection-look";
import type { CollectionStyle } from "../style/graph-style";
import { EDGE_WIDTH, NODE_SIZE, type Picture, type PictureEdge, type PictureNode } from "./picture";
import { shorten } from "./shorten";

/** Up to this many edges each say what they are, without being asked to. */
export const MAX_CAPTIONED_EDGES = 40;
export const EDGE_CAPTION_ATTRIBUTES = [...CAPTION_ATTRIBUTES, "type"];
const MAX_CAPTION = 80;

export interface Appearance {
  styleOf: (collection: string) => CollectionLook & Omit<CollectionStyle, "collection">;
  documents?: ReadonlyMap<string, JsonObject>;
  effects?: RuleEffects;
  pinned?: ReadonlySet<string>;
  starts?: readonly string[];
  /** Where there are any, all else fades. */
  marked?: ReadonlySet<string>;
}

function* nodesOf(
  graph: Graph,
  { styleOf, documents, effects, pinned, starts, marked }: Appearance,
): Steps<PictureNode[]> {
  const degrees = new Map<string, number>();
  let count = 0;
  for (const { from, to } of graph.edges.values()) {
    if (isPause(count++)) yield;
    degrees.set(from, (degrees.get(from) ?? 0) + 1).set(to, (degrees.get(to) ?? 0) + 1);
  }
  const usual = Math.max(2, (2 * graph.edges.size) / graph.vertices.size);
  const degreeOf = ({ id }: { id: string }): number => degrees.get(id) ?? 0;
  // The busiest come first, as captions are given room in this order.
  return [...graph.vertices.values()]
    .sort((a, b) => degreeOf(b) - degreeOf(a))
    .map((vertex) => {
      const { id } = vertex;
      const { color, icon, caption, size = 1 } = styleOf(collectionOf(id));
      const isStart = starts?.includes(id);
      const prominence =
        degreeOf(vertex) >= 6 * usual ? 1.5 : isStart || degreeOf(vertex) >= 2.5 * usual ? 1.25 : 1;
      const chosen = caption ? textOf(valueAt(documents?.get(id), caption)) || vertex.caption : caption;
      return {
        id,
        label: shorten(chosen ?? vertex.caption, MAX_CAPTION),
        color: effects?.colors.get(id) ?? color,
        icon,
        size: NODE_SIZE * (effects?.sizes.get(id) ?? size * prominence),
        classes: [isStart && "start", pinned?.has(id) && "pinned", marked?.size && !marked.has(id) && "faded"]
          .filter(Boolean)
          .join(" "),
      };
    });
}

function edgeCaption(
  document: JsonObject | undefined,
  collection: string,
  caption?: string,
): string | undefined {
  const texts = (caption ? [caption] : EDGE_CAPTION_ATTRIBUTES).map((name) =>
    textOf(valueAt(document, name)),
  );
  return shorten(texts.find(Boolean) ?? (caption ? "" : collection), 24) || undefined;
}

/** Each edge by itself: the canvas joins parallel ones. */
export function* makingPicture(graph: Graph, appearance: Appearance): Steps<Picture> {
  const { styleOf, effects, marked } = appearance;
  const few = graph.edges.size <= MAX_CAPTIONED_EDGES;
  const edges: PictureEdge[] = [];
  let last: { collection: string; style: ReturnType<Appearance["styleOf"]> } | undefined;
  for (const { id, from, to } of graph.edges.values()) {
    if (isPause(edges.length)) yield;
    const collection = collectionOf(id);
    if (last?.collection !== collection) last = { collection, style: styleOf(collection) };
    const { color, line, size = 1, caption } = last.style;
    edges.push({
      id,
      source: from,
      target: to,
      label: (caption ?? few) ? edgeCaption(appearance.documents?.get(id), collection, caption) : undefined,
      color: effects?.colors.get(id) ?? color,
      width: EDGE_WIDTH * (effects?.sizes.get(id) ?? size) ** 1.5,
      line,
      classes: !marked?.size ? "" : marked.has(id) ? "marked" : "faded",
    });
  }
  return { nodes: yield* nodesOf(graph, appearance), edges };
}

export function pictureOf(graph: Graph, appearance: Appearance): Picture {
  return finish(makingPicture(graph, appearance));
}
