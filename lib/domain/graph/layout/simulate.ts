import { freePlace } from "./free-place";
import type { Point } from "./geometry";
import { coordinatesFor, type Coordinates } from "./network";
import { Repulsion } from "./repulsion";
import { separate } from "./separate";

/** No two centres end up closer than this, which is more than the largest usual vertex is wide. */
export const MIN_DISTANCE = 50;

/** The share of the rounds, at the end, in which the forces fade and vertices are kept apart. */
const COOLING = 0.25;
const INERTIA = 0.6;
const CHARGE = 0.055;
const GRAVITY = 0.008;
/** Gravity is weaker sideways, as screens are wider than high. */
const WIDENING = 0.5;
/** A spring many spacings long gives way, down to this share of its pull. So clusters part, and keep their members close. */
const SLACK = { from: 4.5, least: 0.2 };
const OUTSKIRTS = { fromSize: 200, beyond: 0.85, depth: 0.15 };
const MAX_SEPARATING_ROUNDS = 200;

/** Few vertices can afford room for every caption; many need to stay close to be seen at all. */
export function spacingFor(size: number): number {
  return Math.max(60, 128 - 25 * Math.log10(size));
}

function pullTogether(
  neighbours: number[][],
  moving: number[],
  at: Coordinates,
  velocity: Coordinates,
  spacing: number,
  heat: number,
): void {
  const { x, y } = at;
  // Among many vertices, repulsion alone makes the room.
  const length = spacing * Math.max(0.3, Math.min(1.15, 150 / neighbours.length));
  const reach = spacing * SLACK.from;
  for (const vertex of moving) {
    const list = neighbours[vertex]!;
    let forceX = 0;
    let forceY = 0;
    for (const other of list) {
      const dx = x[other]! - x[vertex]!;
      const dy = y[other]! - y[vertex]!;
      const distance = Math.sqrt(dx * dx + dy * dy) + 1;
      const stretch =
        (1 - length / distance) * (SLACK.least + ((1 - SLACK.least) * reach) / (reach + distance));
      forceX += dx * stretch;
      forceY += dy * stretch;
    }
    // A vertex is as heavy as it has neighbours, so hubs stay calm and leaves follow them.
    velocity.x[vertex]! += (forceX * heat) / (list.length + 1);
    velocity.y[vertex]! += (forceY * heat) / (list.length + 1);
  }
}

/** A few far-flung vertices would make the fitted picture small, so the outskirts are drawn in. */
function drawInOutskirts({ x, y }: Coordinates): void {
  const middleOf = (axis: Float64Array): number => axis.reduce((sum, value) => sum + value) / axis.length;
  const [middleX, middleY] = [middleOf(x), middleOf(y)];
  const distances = x.map((left, vertex) => Math.hypot(left - middleX, y[vertex]! - middleY));
  const edge = distances.toSorted()[Math.floor(x.length * OUTSKIRTS.beyond)]!;
  const depth = edge * OUTSKIRTS.depth;
  distances.forEach((distance, vertex) => {
    if (distance <= edge) return;
    const share = (edge + depth * Math.log1p((distance - edge) / depth)) / distance;
    x[vertex] = middleX + (x[vertex]! - middleX) * share;
    y[vertex] = middleY + (y[vertex]! - middleY) * share;
  });
}

/** A vertex that is wedged between fixed ones cannot be pushed free, so it moves to the nearest place with room. */
function evict({ x, y }: Coordinates, fixed: Uint8Array, moving: number[]): void {
  const pointOf = (vertex: number): Point => ({ x: x[vertex]!, y: y[vertex]! });
  const taken = [...fixed.keys()].filter((vertex) => fixed[vertex]).map(pointOf);
  for (const vertex of moving) {
    const place = freePlace(taken, pointOf(vertex), MIN_DISTANCE);
    [x[vertex], y[vertex]] = [place.x, place.y];
    taken.push(place);
  }
}

/** Moves the vertices that are not `fixed` until springs and repulsion balance and none overlap. */
export function simulate(neighbours: number[][], at: Coordinates, fixed: Uint8Array): void {
  const size = neighbours.length;
  const moving = [...fixed.keys()].filter((vertex) => !fixed[vertex]);
  const spacing = spacingFor(size);
  const rounds = Math.round(Math.min(200, Math.max(size > 5000 ? 45 : 60, 1200 / Math.sqrt(size))));
  const velocity = coordinatesFor(size);
  const mass = Float64Array.from(neighbours, (list) => Math.sqrt(list.length + 1));
  const repulsion = new Repulsion(at, mass);
  const gravity = moving.length === size ? GRAVITY : 0;
  // Few vertices are kept closer, so that all can be shown at full size.
  const charge = CHARGE * spacing * spacing * Math.min(1, 0.5 + size / 500);
  for (let round = 0; round < rounds; round++) {
    const left = 1 - round / rounds;
    const heat = (0.5 + left / 2) * Math.min(1, left / COOLING);
    pullTogether(neighbours, moving, at, velocity, spacing, heat);
    repulsion.push(moving, velocity, charge * heat);
    for (const vertex of moving) {
      velocity.x[vertex] = (velocity.x[vertex]! - at.x[vertex]! * gravity * WIDENING * heat) * INERTIA;
      velocity.y[vertex] = (velocity.y[vertex]! - at.y[vertex]! * gravity * heat) * INERTIA;
      at.x[vertex]! += velocity.x[vertex]!;
      at.y[vertex]! += velocity.y[vertex]!;
    }
    if (left < COOLING) separate(at, spacing, fixed);
  }
  if (moving.length === size && size >= OUTSKIRTS.fromSize) drawInOutskirts(at);
  for (let round = 0; round < MAX_SEPARATING_ROUNDS; round++) {
    if (separate(at, spacing, fixed) >= (spacing + MIN_DISTANCE) / 2) return;
  }
  evict(at, fixed, moving);
}
