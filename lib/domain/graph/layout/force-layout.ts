import { firstGuess } from "./first-guess";
import { breadthFirst, GOLDEN_ANGLE, type Coordinates } from "./network";
import { boxOf, packComponents, subgraph, tuckIntoCorner } from "./pack-components";
import { simulate, spacingFor } from "./simulate";
import { starLayout } from "./star-layout";

/** Screens and captions are wider than high. */
const STRETCH = 1.18;

function simulated(neighbours: number[][]): Coordinates {
  const at = firstGuess(neighbours, spacingFor(neighbours.length));
  simulate(neighbours, at, new Uint8Array(neighbours.length));
  return at;
}

function forceLayout(neighbours: number[][], edgeCounts: ArrayLike<number>): Coordinates {
  const packed = packComponents(neighbours, (part, members) => {
    const { x, y } =
      starLayout(
        part,
        members.map((vertex) => edgeCounts[vertex]!),
      ) ?? simulated(part);
    return { x: x.map((value) => value * STRETCH), y };
  });
  tuckIntoCorner(neighbours, packed);
  return packed;
}

/** Starts each of `vertices` beside those of its neighbours that are nearer to the fixed ones. */
function seedBeside(
  neighbours: number[][],
  vertices: number[],
  hops: Int32Array,
  { x, y }: Coordinates,
): void {
  const spacing = spacingFor(neighbours.length);
  for (const vertex of vertices) {
    const anchors = neighbours[vertex]!.filter((other) => hops[other]! < hops[vertex]!);
    const mean = (axis: Float64Array): number =>
      anchors.reduce((sum, other) => sum + axis[other]!, 0) / anchors.length;
    x[vertex] = mean(x) + Math.cos(vertex * GOLDEN_ANGLE) * spacing;
    y[vertex] = mean(y) + Math.sin(vertex * GOLDEN_ANGLE) * spacing;
  }
}

/** Places the vertices whose coordinates are NaN, and leaves the others exactly where they are. */
export function placeAround(neighbours: number[][], at: Coordinates, edgeCounts: Uint32Array): Coordinates {
  const all = [...neighbours.keys()];
  const placed = all.filter((vertex) => !Number.isNaN(at.x[vertex]));
  if (placed.length === 0) return forceLayout(neighbours, edgeCounts);
  const { order, hops } = breadthFirst(neighbours, placed);
  if (order.length > placed.length) {
    seedBeside(neighbours, order.slice(placed.length), hops, at);
    const joined = {
      x: Float64Array.from(order, (vertex) => at.x[vertex]!),
      y: Float64Array.from(order, (vertex) => at.y[vertex]!),
    };
    simulate(
      subgraph(neighbours, order),
      joined,
      Uint8Array.from(order, (vertex) => Number(hops[vertex] === 0)),
    );
    order.forEach((vertex, place) => ([at.x[vertex], at.y[vertex]] = [joined.x[place]!, joined.y[place]!]));
  }
  // What has no way to a placed vertex goes to the right of them all.
  const apart = all.filter((vertex) => hops[vertex] === -1);
  const beside = forceLayout(
    subgraph(neighbours, apart),
    apart.map((vertex) => edgeCounts[vertex]!),
  );
  const [taken, needed] = [boxOf(at, order, spacingFor(order.length)), boxOf(beside, [...apart.keys()], 0)];
  apart.forEach((vertex, place) => {
    at.x[vertex] = beside.x[place]! - needed.x1 + taken.x2 + 20;
    at.y[vertex] = beside.y[place]! + (taken.y1 + taken.y2 - needed.y1 - needed.y2) / 2;
  });
  return at;
}
