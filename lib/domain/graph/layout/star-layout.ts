import { busiest, coordinatesFor, GOLDEN_ANGLE, type Coordinates } from "./network";
import { spacingFor } from "./simulate";

/** Fewer leaves fit on one ring, which the forces find. */
const MIN_LEAVES = 16;
/** The heaviest leaf gets this many times the area of the lightest, as it may be drawn larger. */
const MAX_AREA = 2.6;
/** Left free around the hub, in leaves' areas. */
const CLEARING = 8;

/**
 * A hub's leaves as the seeds of a sunflower, heaviest innermost, so that no two lines run in the same direction.
 * Undefined unless the connected graph is just a hub with many leaves.
 */
export function starLayout(neighbours: number[][], weights: number[]): Coordinates | undefined {
  const hub = busiest(neighbours);
  const leaves = [...neighbours.keys()].filter((vertex) => vertex !== hub);
  if (leaves.length < MIN_LEAVES || leaves.some((leaf) => neighbours[leaf]!.length > 1)) return undefined;
  leaves.sort((a, b) => weights[b]! - weights[a]!);
  const [most, least] = [weights[leaves[0]!]!, weights[leaves.at(-1)!]!];
  const step = spacingFor(neighbours.length) * 0.75;
  const at = coordinatesFor(neighbours.length);
  let area = CLEARING;
  leaves.forEach((leaf, place) => {
    at.x[leaf] = step * Math.sqrt(area) * Math.cos(place * GOLDEN_ANGLE);
    at.y[leaf] = step * Math.sqrt(area) * Math.sin(place * GOLDEN_ANGLE);
    area += 1 + (MAX_AREA - 1) * Math.sqrt((weights[leaf]! - least) / Math.max(most - least, 20));
  });
  return at;
}
