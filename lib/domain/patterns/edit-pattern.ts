import { mayRepeat } from "./legs";
import type { Way } from "./model-steps";
import {
  canShow,
  FIRST_VIEW,
  nodesVia,
  stepTo,
  type Part,
  type Pattern,
  type PatternNode,
  type Step,
  type Test,
  type View,
} from "./pattern";

export function newPattern(collection: string): Pattern {
  return { nodes: [{ collections: [collection], where: [] }], allowsRepeats: false, view: FIRST_VIEW };
}

function withValidView(pattern: Pattern): Pattern {
  return canShow(pattern, pattern.view) ? pattern : { ...pattern, view: FIRST_VIEW };
}

/** Keeps the nodes at these places, in this order. */
function reordered(pattern: Pattern, order: number[]): Pattern {
  const moved = <Placed extends Part>(part: Placed): Placed => ({ ...part, node: order.indexOf(part.node) });
  const nodes = order.map((place) => {
    const node = pattern.nodes[place]!;
    return node.step ? { ...node, step: { ...node.step, from: order.indexOf(node.step.from) } } : node;
  });
  let view: View = pattern.view;
  if (view.kind === "vertices") view = moved(view);
  if (view.kind === "groups") view = { ...view, by: moved(view.by), count: moved(view.count) };
  return withValidView({ ...pattern, nodes, view });
}

/** Nodes stay numbered in the order of the sentence. */
export function addStep(pattern: Pattern, from: number, { edges, direction, collections }: Way): Pattern {
  const plain = { minHops: 1, maxHops: 1, amount: "some", count: 1, counts: "vertices" } as const;
  const node = { collections, where: [], step: { from, edges, direction, where: [], ...plain } };
  const grown = { ...pattern, nodes: [...pattern.nodes, node] };
  return reordered(
    grown,
    nodesVia(grown, () => true),
  );
}

/** Removes the step to this node, and all that comes after it. */
export function removeStep(pattern: Pattern, node: number): Pattern {
  return reordered(
    pattern,
    nodesVia(pattern, (step) => step !== stepTo(pattern, node)),
  );
}

export function changeNode(pattern: Pattern, node: number, changes: Partial<PatternNode>): Pattern {
  return withValidView({
    ...pattern,
    nodes: pattern.nodes.with(node, { ...pattern.nodes[node]!, ...changes }),
  });
}

export function changeStep(pattern: Pattern, node: number, changes: Partial<Step>): Pattern {
  const step = { ...stepTo(pattern, node), ...changes };
  return changeNode(pattern, node, { step: step.maxHops > 1 ? { ...step, counts: "vertices" } : step });
}

export function changeTests(pattern: Pattern, { node, edges }: Part, where: Test[]): Pattern {
  return (edges ? changeStep : changeNode)(pattern, node, { where });
}

/** A pattern with the same first vertices. Where it can, it spares the search from going through every match. */
export function forFirstVertices(pattern: Pattern): Pattern {
  const listing = { ...pattern, view: FIRST_VIEW };
  if (!pattern.allowsRepeats && mayRepeat(pattern)) return listing;
  const tested = (step: Step): Step =>
    step.amount === "some" ? { ...step, amount: "at least", count: 1 } : step;
  return {
    ...listing,
    nodes: pattern.nodes.map((node) => ({ ...node, step: node.step && tested(node.step) })),
  };
}
