import { isPause, type Steps } from "@/lib/domain/collections/steps";
import { hasClass, NODE_SIZE, type Picture, type PictureEdge, type PictureNode } from "../drawing/picture";

/** The edges between two vertices that look alike. */
export interface Line {
  /** The places of the first edge's source and target among the nodes. */
  from: number;
  to: number;
  edges: PictureEdge[];
  weight: number;
  /** Some edge runs from `to` to `from`. */
  twoWay: boolean;
  /** The lines between the same two vertices, with this one, where there are several. */
  beside?: Line[];
}

/** A picture as numbers, with what holds wherever its vertices are. */
export interface Figure {
  picture: Picture;
  placeOf: ReadonlyMap<string, number>;
  lines: Line[];
  /** How many lines meet at each node. */
  degrees: Uint32Array;
  /** Each node's diameter over the usual one. */
  scales: Float32Array;
  /** The nodes, most important first. */
  ranked: number[];
  /** The picture is mainly of groups. Otherwise they are folded leaves, which must not outshine their hubs. */
  groupsLead: boolean;
  maxWeight: number;
  /** Whether the edges' labels differ, and whether the lines' weights do. What all would say is left out. */
  varied: { label: boolean; weight: boolean; color: boolean };
}

const MAX_GROUP_SCALE = 2.3;
const MAX_SINGLES_PER_GROUP = 5;

function looksAlike(a: PictureEdge, b: PictureEdge): boolean {
  return a.color === b.color && a.line === b.line && a.classes === b.classes;
}

function* joinEdges({ edges }: Picture, placeOf: Figure["placeOf"]): Steps<Line[]> {
  const lines: Line[] = [];
  const firstOfPair = new Map<number, Line>();
  for (let at = 0; at < edges.length; at++) {
    if (isPause(at)) yield;
    const edge = edges[at]!;
    const from = placeOf.get(edge.source);
    const to = placeOf.get(edge.target);
    if (from === undefined || to === undefined) continue;
    const pair = Math.min(from, to) * placeOf.size + Math.max(from, to);
    const first = firstOfPair.get(pair);
    const same = first && (first.beside ?? [first]).find((line) => looksAlike(line.edges[0]!, edge));
    const weight = edge.weight ?? 1;
    const twoWay = hasClass(edge, "two-way");
    if (same) {
      same.edges.push(edge);
      same.weight += weight;
      same.twoWay ||= twoWay || same.from !== from;
      continue;
    }
    const line: Line = {
      from,
      to,
      edges: [edge],
      weight,
      twoWay,
      beside: first && (first.beside ??= [first]),
    };
    line.beside?.push(line);
    lines.push(line);
    if (!first) firstOfPair.set(pair, line);
  }
  return lines;
}

/** A group's area grows with its count, up to the largest group's. Among many single vertices it grows far less. */
function scalesOf(nodes: readonly PictureNode[], groupsLead: boolean): Float32Array {
  const most = nodes.reduce((largest, { count = 1 }) => Math.max(largest, count), 12);
  const growth = (count: number): number =>
    groupsLead ? 0.55 + (MAX_GROUP_SCALE - 0.55) * Math.sqrt(count / most) : 0.9 + 0.3 * Math.log10(count);
  return Float32Array.from(
    nodes,
    ({ size = NODE_SIZE, count }) => (size / NODE_SIZE) * (count ? growth(count) : 1),
  );
}

function differ<Item>(items: readonly Item[], valueOf: (item: Item) => unknown): boolean {
  return items.some((item) => valueOf(item) !== valueOf(items[0]!));
}

export function* figureOf(picture: Picture): Steps<Figure> {
  const { nodes, edges } = picture;
  const placeOf = new Map(nodes.map(({ id }, place) => [id, place]));
  const lines = yield* joinEdges(picture, placeOf);
  const degrees = new Uint32Array(nodes.length);
  const traffic = new Float64Array(nodes.length);
  let maxWeight = 1;
  for (const { from, to, weight } of lines) {
    degrees[from]!++;
    degrees[to]!++;
    traffic[from]! += weight;
    traffic[to]! += weight;
    maxWeight = Math.max(maxWeight, weight);
  }
  yield;
  const groupsLead = nodes.filter(({ count }) => count).length * MAX_SINGLES_PER_GROUP >= nodes.length;
  const scales = scalesOf(nodes, groupsLead);
  const isMinor = ({ count }: PictureNode): boolean =>
    !groupsLead && count !== undefined && count < nodes.length / 10;
  const standing = nodes.map((node) =>
    hasClass(node, "start") ? 1 : hasClass(node, "faded") ? -2 : isMinor(node) ? -1 : 0,
  );
  const ranked = [...nodes.keys()].sort(
    (a, b) => standing[b]! - standing[a]! || scales[b]! - scales[a]! || traffic[b]! - traffic[a]!,
  );
  yield;
  const varied = {
    label: edges.length === 1 || differ(edges, ({ label }) => label),
    weight: lines.length === 1 || differ(lines, ({ weight }) => weight),
    color: differ(edges, ({ color }) => color),
  };
  return { picture, placeOf, lines, degrees, scales, ranked, groupsLead, maxWeight, varied };
}
