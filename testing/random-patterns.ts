import fc from "fast-check";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import type { Condition } from "@/lib/domain/filter/condition";
import { addStep, changeNode, changeStep, newPattern } from "@/lib/domain/patterns/edit-pattern";
import { waysFrom } from "@/lib/domain/patterns/model-steps";
import { AMOUNTS, matchedNodes, matchedParts, type Pattern, type View } from "@/lib/domain/patterns/pattern";

export const MODEL: NamedGraph = {
  name: "town",
  edgeDefinitions: [
    { collection: "knows", from: ["people"], to: ["people"] },
    { collection: "likes", from: ["people", "clubs"], to: ["clubs", "shops"] },
  ],
  orphanCollections: [],
};
const VERTICES = { people: 7, clubs: 4, shops: 3 };
export const ACCESS = { graph: MODEL, readable: [...Object.keys(VERTICES), "knows", "likes"] };

type Size = number | string | number[];
export type Stored = { _id: string; _key: string; _from?: string; _to?: string; size?: Size };

const idsOf = (names: string[]) =>
  names.flatMap((name) => Array.from({ length: VERTICES[name as "people"] }, (_, key) => `${name}/${key}`));
const ALL_IDS = idsOf(Object.keys(VERTICES));
const attributes = fc.record(
  { size: fc.constantFrom<Size>(1, 1, 1, 2, 2, 2, 3, "2", [1, 3, 3], []) },
  { requiredKeys: [] },
);

/** Documents by collection, with loops, parallel edges, misplaced edges, and edges that dangle in both ways. */
export function randomTown(seed: number): Record<string, Stored[]> {
  const end = (names: string[]) =>
    fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...idsOf(names)) },
      { weight: 2, arbitrary: fc.constantFrom(`${names[0]}/gone`, "nowhere/1") },
      { weight: 1, arbitrary: fc.constantFrom(...ALL_IDS) },
    );
  const named = (name: string, documents: object[]) =>
    [
      name,
      documents.map((document, key) => ({ ...document, _key: `${key}`, _id: `${name}/${key}` })),
    ] as const;
  const sample = <T>(of: fc.Arbitrary<T>, numRuns: number) =>
    fc.sample(of, { seed: seed++, numRuns, unbiased: true });
  return Object.fromEntries([
    ...Object.entries(VERTICES).map(([name, count]) => named(name, sample(attributes, count))),
    ...MODEL.edgeDefinitions.map(({ collection, from, to }) => {
      const edges = sample(fc.tuple(fc.record({ _from: end(from), _to: end(to) }), attributes), 24);
      return named(
        collection,
        edges.map(([ends, rest]) => ({ ...ends, ...rest })),
      );
    }),
  ]);
}

const condition = fc.oneof(
  fc.record({ is: fc.constantFrom("==", "!=", "<=", ">"), value: fc.constantFrom(1, 2) }),
  fc.record({ is: fc.constant("in"), value: fc.constantFrom([1, 2], [1, 3, "2"]) }),
  fc.record({ is: fc.constantFrom("set", "unset") }),
);
const where = fc
  .oneof(
    { weight: 3, arbitrary: fc.constant([]) },
    { weight: 2, arbitrary: fc.array(condition, { maxLength: 2 }) },
  )
  .map((list) => list.map((one) => ({ condition: { ...one, path: ["size"] } as Condition })));
const chosen = fc.oneof(
  { weight: 4, arbitrary: fc.constant(undefined) },
  {
    weight: 1,
    arbitrary: fc.subarray(ALL_IDS, { minLength: 5 }).map((ids) => ids.map((id) => ({ id, caption: id }))),
  },
);
const step = fc.record({
  from: fc.nat(),
  way: fc.nat(),
  hops: fc.constantFrom([1, 1], [1, 1], [1, 1], [1, 2], [2, 2], [1, 3], [2, 4]),
  amount: fc.constantFrom("some", "some", "some", "some", ...AMOUNTS),
  count: fc.constantFrom(1, 1, 2, 3),
  counts: fc.constantFrom("vertices", "edges"),
  where,
  end: fc.record({ where, chosen }),
});

function viewOf(pattern: Pattern, [kind, a, b, c]: number[]): View {
  const pick = <T>(list: T[], at: number) => list[at % list.length]!;
  const [by, count] = [pick(matchedParts(pattern), a!), pick(matchedParts(pattern), b!)];
  const views: View[] = [
    { kind: "vertices", node: pick(matchedNodes(pattern), a!) },
    { kind: "matches" },
    { kind: "picture" },
    { kind: "groups", by, count, path: c! % 2 ? ["size"] : [] },
  ];
  return pick(views, kind!);
}

/** Patterns as the screen builds them, along the model. */
export const randomPatterns: fc.Arbitrary<Pattern> = fc
  .record({
    first: fc.constantFrom("people", ...Object.keys(VERTICES)),
    own: fc.oneof(fc.constant({}), fc.record({ where, chosen })),
    steps: fc.array(step, { minLength: 1, maxLength: 4 }),
    allowsRepeats: fc.boolean(),
    view: fc.array(fc.nat(59), { minLength: 4, maxLength: 4 }),
  })
  .map(({ first, own, steps, allowsRepeats, view }) => {
    let pattern = changeNode({ ...newPattern(first), allowsRepeats }, 0, own);
    for (const { from, way, hops, end, ...rest } of steps) {
      const near = from % pattern.nodes.length;
      const ways = waysFrom(ACCESS, pattern.nodes[near]!.collections);
      pattern = addStep(pattern, near, ways[way % ways.length]!);
      const node = pattern.nodes.findLastIndex((added) => added.step?.from === near);
      pattern = changeNode(
        changeStep(pattern, node, { ...rest, minHops: hops[0], maxHops: hops[1] }),
        node,
        end,
      );
    }
    return { ...pattern, view: viewOf(pattern, view) };
  });
