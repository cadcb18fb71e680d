import fc from "fast-check";
import { addCollection, changeCollection, define } from "@/lib/domain/model/edits";
import type { Model } from "@/lib/domain/model/model";

const WORDS =
  "order customer invoice line item warehouse shipment payment account region supplier contract employee department asset ticket WMS document subscription".split(
    " ",
  );
const VERBS = "has owns uses paid_by belongs_to refersTo approved_by replaces in isResponsibleFor".split(" ");

/** A model of `size` vertex collections with names of real lengths, hubs, loops, parallel and many-ended definitions. */
export function lifelikeModel(size: number, seed: number): Model {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100 * size + 100 });
  const below = (count: number) => numbers.pop()! % count;
  const pick = <T>(items: T[]) => items[below(items.length)]!;
  const names = new Set<string>();
  while (names.size < size)
    names.add(Array.from({ length: pick([1, 1, 2, 2, 3]) }, () => pick(WORDS)).join("_"));
  const vertices = [...names];
  let model: Model = { graph: { name: "random", type: "general" }, collections: [], drop: [] };
  for (const name of vertices) {
    const properties = Object.fromEntries(
      WORDS.slice(0, below(14)).map((field) => [field, { type: "string" }]),
    );
    model = changeCollection(addCollection(model, name, "document"), name, {
      schema: { level: "strict", message: "", rule: { properties } },
    });
  }
  for (let number = 0; number < size * 1.6; number++) {
    // Most definitions stay within a subject, and the rest lead to a few hubs.
    const subject = below(size);
    const end = () => vertices[below(5) === 0 ? below(Math.min(size, 3)) : (subject + below(7)) % size]!;
    const ends = () => Array.from({ length: below(8) === 0 ? 2 + below(7) : 1 }, end);
    model = define(model, `${pick(VERBS)}${number}`, ends(), ends());
  }
  return model;
}
