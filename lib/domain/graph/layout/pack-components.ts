import { boxAround, isInside, sizeOf, type Box } from "./geometry";
import { componentsOf, coordinatesFor, type Coordinates } from "./network";

const MARGIN = 55;
const ASPECT = 1.4;

export function boxOf({ x, y }: Coordinates, vertices: number[], margin: number): Box {
  const points = vertices.map((vertex) => ({ x: x[vertex]!, y: y[vertex]! }));
  return boxAround(points, margin) ?? { x1: 0, y1: 0, x2: 0, y2: 0 };
}

/** The graph among `members` alone, numbered by their places in that list. */
export function subgraph(neighbours: number[][], members: number[]): number[][] {
  const places = new Map(members.map((vertex, place) => [vertex, place]));
  return members.map((vertex) => neighbours[vertex]!.flatMap((other) => places.get(other) ?? []));
}

/** Lays out each connected part with `arrange`, and sets the parts in rows, largest first. */
export function packComponents(
  neighbours: number[][],
  arrange: (part: number[][], members: number[]) => Coordinates,
): Coordinates {
  const parts = componentsOf(neighbours).map((members) => {
    const at = members.length === 1 ? coordinatesFor(1) : arrange(subgraph(neighbours, members), members);
    const box = boxOf(at, [...members.keys()], MARGIN);
    return { members, at, box, width: box.x2 - box.x1, height: box.y2 - box.y1 };
  });
  const area = parts.reduce((sum, { width, height }) => sum + width * height, 0);
  const rowWidth = parts.reduce((widest, { width }) => Math.max(widest, width), Math.sqrt(area * ASPECT));
  const packed = coordinatesFor(neighbours.length);
  let [left, top, bottom] = [0, 0, 0];
  for (const { members, at, box, width, height } of parts) {
    if (left > 0 && left + width / 2 > rowWidth) [left, top] = [0, bottom];
    members.forEach((vertex, place) => {
      packed.x[vertex] = at.x[place]! - box.x1 + left;
      packed.y[vertex] = at.y[place]! - box.y1 + top;
    });
    left += width;
    bottom = Math.max(bottom, top + height);
  }
  return packed;
}

/** Moves the small parts into an empty corner of the largest, if they fit, so that they cost the picture no room. */
export function tuckIntoCorner(neighbours: number[][], at: Coordinates): void {
  const [main = [], ...others] = componentsOf(neighbours);
  const rest = others.flat();
  if (rest.length === 0 || rest.length > main.length / 4) return;
  const small = packComponents(subgraph(neighbours, rest), (_, members) => ({
    x: Float64Array.from(members, (member) => at.x[rest[member]!]!),
    y: Float64Array.from(members, (member) => at.y[rest[member]!]!),
  }));
  const [around, block] = [boxOf(at, main, 2 * MARGIN), boxOf(small, [...rest.keys()], 2 * MARGIN)];
  const { width, height } = sizeOf(block);
  // The lower left is the legend's.
  const corners = [
    [around.x2 - width, around.y1],
    [around.x1, around.y1],
    [around.x2 - width, around.y2 - height],
  ] as const;
  const corner = corners
    .map(([x1, y1]) => ({ x1, y1, x2: x1 + width, y2: y1 + height }))
    .find((box) => !main.some((vertex) => isInside({ x: at.x[vertex]!, y: at.y[vertex]! }, box)));
  if (!corner) return;
  rest.forEach((vertex, place) => {
    at.x[vertex] = small.x[place]! - block.x1 + corner.x1;
    at.y[vertex] = small.y[place]! - block.y1 + corner.y1;
  });
}
