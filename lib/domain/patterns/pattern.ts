import { z } from "zod";
import { directionSchema } from "@/lib/domain/explorer/traversal";
import { conditionSchema, isComplete } from "@/lib/domain/filter/condition";

export const MAX_NODES = 12;
export const MAX_HOPS = 10;
export const MAX_CONDITIONS = 20;
const MAX_CHOSEN = 10_000;

const place = z.number().int().min(0).max(MAX_NODES);
const hops = z
  .number()
  .int()
  .min(1, "A step has at least 1 hop.")
  .max(MAX_HOPS, `A step has at most ${MAX_HOPS} hops.`);

const testsSchema = z
  .array(
    z.object({
      condition: conditionSchema.refine(isComplete, "A condition lacks its attribute or value."),
      /** A parameter: whoever runs the pattern is asked for the value. */
      isAsked: z.boolean().optional(),
    }),
  )
  .max(MAX_CONDITIONS, `Each part of a pattern has at most ${MAX_CONDITIONS} conditions.`)
  .default([]);
export type Test = z.output<typeof testsSchema>[number];

export const AMOUNTS = ["some", "none", "at least", "at most", "exactly"] as const;

const stepSchema = z
  .object({
    /** The earlier node at which it starts. */
    from: place,
    edges: z.string(),
    direction: directionSchema,
    minHops: hops.default(1),
    maxHops: hops.default(1),
    where: testsSchema,
    /** With `some`, the vertex at its end is part of the match. The others only test the vertex at its start. */
    amount: z.enum(AMOUNTS).default("some"),
    count: z.number().int().min(1, "A count is at least 1.").default(1),
    counts: z.enum(["vertices", "edges"]).default("vertices"),
  })
  .refine(({ minHops, maxHops }) => minHops <= maxHops, "A range of hops must not end before it starts.")
  .refine(
    ({ counts, maxHops }) => counts === "vertices" || maxHops === 1,
    "Only one hop's edges can be counted.",
  );
/** It leads to each other vertex whose fewest hops from its start are within its range. */
export type Step = z.output<typeof stepSchema>;

const nodeSchema = z.object({
  collections: z.array(z.string()).min(1, "Each vertex of a pattern needs a collection.").max(100),
  /** Only these vertices. */
  chosen: z
    .array(z.object({ id: z.string(), caption: z.string() }))
    .max(MAX_CHOSEN)
    .optional(),
  where: testsSchema,
  /** What leads to it. The first node has none. */
  step: stepSchema.optional(),
});
/** The place of one vertex in a pattern. */
export type PatternNode = z.output<typeof nodeSchema>;

const partSchema = z.object({ node: place, edges: z.boolean().optional() });
/** The vertices of a node, or the edges of the step that leads to it. */
export type Part = z.output<typeof partSchema>;

const viewSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("vertices"), node: place }),
  z.object({ kind: z.literal("matches") }),
  z.object({ kind: z.literal("picture") }),
  z.object({
    kind: z.literal("groups"),
    by: partSchema,
    /** Empty to group by the vertex or edge itself. */
    path: z.array(z.string()).max(20),
    count: partSchema,
  }),
]);
/** How the matches are shown. */
export type View = z.output<typeof viewSchema>;
export const FIRST_VIEW: View = { kind: "vertices", node: 0 };

const fieldsSchema = z.object({
  /** A tree: each node after the first has a step from an earlier one. */
  nodes: z
    .array(nodeSchema)
    .min(1, "A pattern needs a vertex.")
    .max(MAX_NODES, `A pattern has at most ${MAX_NODES - 1} steps.`),
  /** One vertex may stand at several nodes of a match. */
  allowsRepeats: z.boolean().default(false),
  view: viewSchema.default(FIRST_VIEW),
});
export type Pattern = z.output<typeof fieldsSchema>;

export const patternSchema = fieldsSchema.superRefine((pattern, context) => {
  if (!pattern.nodes.every(({ step }, node) => (step ? step.from < node : node === 0)))
    context.addIssue("Each vertex of a pattern, after the first, needs a step from an earlier one.");
  else if (!canShow(pattern, pattern.view))
    context.addIssue("The view names a vertex or step that is no part of a match.");
});

export function stepTo({ nodes }: Pattern, node: number): Step {
  return nodes[node]!.step!;
}

export function childrenOf({ nodes }: Pattern, node: number): number[] {
  return nodes.flatMap(({ step }, child) => (step?.from === node ? child : []));
}

/** The nodes that are reached from the first by such steps only. */
export function nodesVia(pattern: Pattern, passes: (step: Step) => boolean, first = 0): number[] {
  const children = childrenOf(pattern, first).filter((child) => passes(stepTo(pattern, child)));
  return [first, ...children.flatMap((child) => nodesVia(pattern, passes, child))];
}

/** The nodes that a match gives a vertex for. */
export function matchedNodes(pattern: Pattern): number[] {
  return nodesVia(pattern, ({ amount }) => amount === "some");
}

/** What can be grouped by and counted, in the order of the sentence. */
export function matchedParts(pattern: Pattern): Part[] {
  return matchedNodes(pattern).flatMap((node) =>
    pattern.nodes[node]!.step?.maxHops === 1 ? [{ node, edges: true }, { node }] : { node },
  );
}

export function samePart(a: Part, b: Part): boolean {
  return a.node === b.node && !a.edges === !b.edges;
}

export function canShow(pattern: Pattern, view: View): boolean {
  const named = view.kind === "groups" ? [view.by, view.count] : view.kind === "vertices" ? [view] : [];
  return named.every((part) => matchedParts(pattern).some((other) => samePart(other, part)));
}

export function isCounted({ amount }: Step): boolean {
  return amount !== "some" && amount !== "none";
}

/** How many vertices or edges a step must find. */
export function boundsOf({ amount, count }: Step): [least: number, most: number] {
  const bounds: Record<Step["amount"], [number, number]> = {
    some: [1, Infinity],
    none: [0, 0],
    "at least": [count, Infinity],
    "at most": [0, count],
    exactly: [count, count],
  };
  return bounds[amount];
}

export function collectionsOfPart(pattern: Pattern, { node, edges }: Part): string[] {
  return edges ? [stepTo(pattern, node).edges] : pattern.nodes[node]!.collections;
}

export function testsOfPart(pattern: Pattern, { node, edges }: Part): Test[] {
  return (edges ? stepTo(pattern, node) : pattern.nodes[node]!).where;
}
