import type { Positions } from "../layout/geometry";
import { GOLDEN_ANGLE } from "../layout/network";
import type { Graph } from "../scene/graph";
import { closedOf, type Group } from "../scene/grouping";

const STEP = 52;
/** The room of this many small groups is kept clear in the middle, where the lines are densest. */
const CLEARING = 3;
/** Captions are wider than high. */
const WIDENING = 1.15;
const MIN_GROUPS = 8;

/**
 * For a folded graph whose edges all meet in one vertex: that in the middle, and the rest on a spiral, largest first.
 * Forces would scatter them by chance. Undefined for any other graph.
 */
export function rosetteOf(folded: Graph, groups: readonly Group[]): Positions | undefined {
  const sizes = new Map(closedOf(groups).map(({ id, members }) => [id, members.length]));
  const edges = [...folded.edges.values()];
  const hub = [edges[0]?.from, edges[0]?.to].find((id) =>
    edges.every(({ from, to }) => from === id || to === id),
  );
  if (hub === undefined || sizes.size < MIN_GROUPS) return undefined;
  const others = [...folded.vertices.keys()].filter((id) => id !== hub);
  const positions = new Map([[hub, { x: 0, y: 0 }]]);
  let area = CLEARING;
  for (const [index, id] of others.sort((a, b) => (sizes.get(b) ?? 1) - (sizes.get(a) ?? 1)).entries()) {
    const [radius, angle] = [STEP * Math.sqrt(area), index * GOLDEN_ANGLE];
    positions.set(id, { x: WIDENING * radius * Math.sin(angle), y: -radius * Math.cos(angle) });
    area += 1 + Math.log10(sizes.get(id) ?? 1);
  }
  return positions;
}
