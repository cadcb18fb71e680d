import type { Direction } from "@/lib/domain/explorer/traversal";
import { childrenOf, matchedNodes, stepTo, type Pattern, type Step } from "./pattern";

/** A step as a search takes it, which may be against the order of the sentence. */
export interface Leg {
  near: number;
  far: number;
  /** The node that has the step: `far`, or `near` if the leg runs backwards. */
  owner: number;
  step: Step;
  direction: Direction;
}

const OPPOSITE = { outbound: "inbound", inbound: "outbound", any: "any" } as const;

export function legBack(pattern: Pattern, node: number): Leg {
  const step = stepTo(pattern, node);
  return { near: node, far: step.from, owner: node, step, direction: OPPOSITE[step.direction] };
}

/** Every step once, for a search that begins at the matched node `start`. Each comes after the one that leads to it. */
export function legsFrom(pattern: Pattern, start: number, before?: number): Leg[] {
  const onward = childrenOf(pattern, start).map((far): Leg => {
    const step = stepTo(pattern, far);
    return { near: start, far, owner: far, step, direction: step.direction };
  });
  return [...(start > 0 ? [legBack(pattern, start)] : []), ...onward]
    .filter(({ far }) => far !== before)
    .flatMap((leg) => [leg, ...legsFrom(pattern, leg.far, start)]);
}

/** The legs that add a vertex to a match, each with the earlier nodes whose vertices that one must differ from. */
export function joinsFrom(pattern: Pattern, start: number): (Leg & { unlike: number[] })[] {
  const matched = matchedNodes(pattern);
  const joins = legsFrom(pattern, start).filter(({ far }) => matched.includes(far));
  const overlap = (a: number, b: number): boolean =>
    pattern.nodes[a]!.collections.some((name) => pattern.nodes[b]!.collections.includes(name));
  return joins.map((leg, place) => {
    const earlier = pattern.allowsRepeats ? [] : [start, ...joins.slice(0, place).map(({ far }) => far)];
    // A step never ends where it starts.
    return { ...leg, unlike: earlier.filter((node) => node !== leg.near && overlap(node, leg.far)) };
  });
}

/** Whether one vertex could stand at two nodes, so that `allowsRepeats` makes a difference. */
export function mayRepeat(pattern: Pattern): boolean {
  return joinsFrom({ ...pattern, allowsRepeats: false }, 0).some(({ unlike }) => unlike.length > 0);
}
