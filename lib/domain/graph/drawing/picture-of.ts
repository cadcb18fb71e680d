import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { textOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import { collectionOf, type Edge, type Graph } from "../scene/graph";
import type { RuleEffects } from "../style/apply-rules";
import type { CollectionLook } from "../style/collection-look";
import type { CollectionStyle } from "../style/graph-style";
import {
  EDGE_WIDTH,
  MAX_DETAILED_EDGES,
  NODE_SIZE,
  type Picture,
  type PictureEdge,
  type PictureNode,
} from "./picture";
import { shorten } from "./shorten";

/** Up to this many edges each say what they are, without being asked to. */
export const MAX_CAPTIONED_EDGES = 40;
export const EDGE_CAPTION_ATTRIBUTES = [...CAPTION_ATTRIBUTES, "type"];
/** More edges than this between two vertices are drawn as one, with their count. */
const MAX_PARALLEL = 4;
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

export interface GraphPicture extends Picture {
  /** The edges that a bundle stands for. It goes by the id of its first. */
  bundles: ReadonlyMap<string, string[]>;
}

function nodesOf(
  graph: Graph,
  { styleOf, documents, effects, pinned, starts, marked }: Appearance,
): PictureNode[] {
  const degrees = new Map<string, number>();
  for (const { from, to } of graph.edges.values()) {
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

/** Parallel edges that look alike. In a crowded picture the two directions go together too. */
function parallelGroups(graph: Graph, { effects, marked }: Appearance, crowded: boolean): Edge[][] {
  const numbers = new Map([...graph.vertices.keys()].map((id, index) => [id, index]));
  const kinds = new Map<string, Map<number, Edge[]>>();
  for (const edge of graph.edges.values()) {
    const kind =
      collectionOf(edge.id) + (effects?.colors.get(edge.id) ?? "") + (marked?.has(edge.id) ? "/" : "");
    const groups = kinds.get(kind) ?? new Map<number, Edge[]>();
    kinds.set(kind, groups);
    const [from, to] = [numbers.get(edge.from) ?? 0, numbers.get(edge.to) ?? 0];
    const pair = crowded && from > to ? to * numbers.size + from : from * numbers.size + to;
    if (!groups.get(pair)?.push(edge)) groups.set(pair, [edge]);
  }
  const all = [...kinds.values()].flatMap((groups) => [...groups.values()]);
  return crowded
    ? all
    : all.flatMap((group) => (group.length > MAX_PARALLEL ? [group] : group.map((edge) => [edge])));
}

function edgeCaption(id: string, few: boolean, { styleOf, documents }: Appearance): string | undefined {
  const { caption } = styleOf(collectionOf(id));
  if (caption === "" || (caption === undefined && !few)) return undefined;
  const texts = (caption ? [caption] : EDGE_CAPTION_ATTRIBUTES).map((name) =>
    textOf(valueAt(documents?.get(id), name)),
  );
  return shorten(texts.find(Boolean) ?? (caption ? "" : collectionOf(id)), 24) || undefined;
}

function isCrowded({ vertices, edges }: Graph): boolean {
  return edges.size > Math.min(MAX_DETAILED_EDGES, 200 + 4 * vertices.size);
}

export function pictureOf(graph: Graph, appearance: Appearance): GraphPicture {
  const { styleOf, effects, marked } = appearance;
  const bundles = new Map<string, string[]>();
  const few = graph.edges.size <= MAX_CAPTIONED_EDGES;
  const edges = parallelGroups(graph, appearance, isCrowded(graph)).map((group): PictureEdge => {
    const { id, from, to } = group[0] as Edge;
    const { color, line, size = 1 } = styleOf(collectionOf(id));
    if (group.length > 1)
      bundles.set(
        id,
        group.map((edge) => edge.id),
      );
    const emphasis = !marked?.size ? "" : marked.has(id) ? "marked" : "faded";
    return {
      id,
      source: from,
      target: to,
      label: group.length > 1 ? `×${formatNumber(group.length)}` : edgeCaption(id, few, appearance),
      color: effects?.colors.get(id) ?? color,
      width:
        EDGE_WIDTH * (effects?.sizes.get(id) ?? size) ** 1.5 * Math.min(2.5, 1 + Math.log10(group.length)),
      line,
      classes: group.some((edge) => edge.from !== from) ? `two-way ${emphasis}` : emphasis,
    };
  });
  return { nodes: nodesOf(graph, appearance), edges, bundles };
}
