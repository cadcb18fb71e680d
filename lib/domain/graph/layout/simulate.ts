import { freePlace } from "./free-place";
import type { Point } from "./geometry";
import { coordinatesFor, type Coordinates } from "./network";
import { Repulsion } from "./repulsion";
import { separate } from "./separate";

/** No two centres end up closer than this, which is more than the largest usual vertex is wide. */
export const MIN_DISTANCE = 50;

const FINAL_HEAT = 0.02;
const INERTIA = 0.6;
const CHARGE = 0.035;
const GRAVITY = 0.03;
/** Gravity is weaker sideways, as screens are wider than high. */
const WIDENING = 0.8;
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
  length: number,
  heat: number,
): void {
  const { x, y } = at;
  for (const vertex of moving) {
    const list = neighbours[vertex]!;
    let forceX = 0;
    let forceY = 0;
    for (const other of list) {
      const dx = x[other]! - x[vertex]!;
      const dy = y[other]! - y[vertex]!;
      const stretch = 1 - length / (Math.sqrt(dx * dx + dy * dy) + 1);
      forceX += dx * stretch;
      forceY += dy * stretch;
    }
    // A vertex is as heavy as it has neighbours, so hubs stay calm and leaves follow them.
    velocity.x[vertex]! += (forceX * heat) / (list.length + 1);
    velocity.y[vertex]! += (forceY * heat) / (list.length + 1);
  }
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
  const rounds = Math.round(Math.min(240, Math.max(70, 1600 / Math.sqrt(size))));
  const velocity = coordinatesFor(size);
  const mass = Float64Array.from(neighbours, (list) => Math.sqrt(list.length + 1));
  const repulsion = new Repulsion(at, mass);
  const gravity = moving.length === size ? GRAVITY : 0;
  for (let round = 0; round < rounds; round++) {
    const heat = FINAL_HEAT ** (round / rounds);
    pullTogether(neighbours, moving, at, velocity, spacing * 1.2, heat);
    repulsion.push(moving, velocity, CHARGE * spacing * spacing * heat);
    for (const vertex of moving) {
      velocity.x[vertex] = (velocity.x[vertex]! - at.x[vertex]! * gravity * WIDENING * heat) * INERTIA;
      velocity.y[vertex] = (velocity.y[vertex]! - at.y[vertex]! * gravity * heat) * INERTIA;
      at.x[vertex]! += velocity.x[vertex]!;
      at.y[vertex]! += velocity.y[vertex]!;
    }
    if (round > rounds / 3) separate(at, spacing, fixed);
  }
  for (let round = 0; round < MAX_SEPARATING_ROUNDS; round++) {
    if (separate(at, spacing, fixed) >= (spacing + MIN_DISTANCE) / 2) return;
  }
  evict(at, fixed, moving);
}
