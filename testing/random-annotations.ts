import fc from "fast-check";
import { PALETTE } from "@/lib/domain/graph/style/collection-look";
import type { AnnotationChange } from "@/lib/domain/model/annotations/annotate";

const text = fc.string({ unit: "grapheme", maxLength: 12 });
const coordinate = fc.integer({ min: -9999, max: 9999 }).map((tenths) => tenths / 10);
const sometimes = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined });

/** What a person might do to the collections `names` of the graph g, with areas named after `author`. */
export function randomChange(names: string[], author = "area"): fc.Arbitrary<AnnotationChange> {
  const name = fc.constantFrom(...names);
  const area = fc.record({
    name: fc.constantFrom(`${author} 1`, `${author} 2`),
    collections: fc.subarray(names),
  });
  const entry = fc.record({
    name,
    description: sometimes(text),
    color: sometimes(fc.constantFrom(null, ...PALETTE)),
    icon: sometimes(fc.constantFrom(null, "star" as const, "car" as const)),
  });
  return fc.oneof(
    fc.record({
      kind: fc.constant("edit-graph" as const),
      graph: fc.constant("g"),
      places: fc.array(fc.tuple(name, fc.record({ x: coordinate, y: coordinate })), { maxLength: 3 }),
      areas: sometimes(fc.uniqueArray(area, { selector: ({ name }) => name, maxLength: 2 })),
    }),
    fc.record({
      kind: fc.constant("edit-collections" as const),
      collections: fc.array(entry, { minLength: 1, maxLength: 3 }),
    }),
  );
}
