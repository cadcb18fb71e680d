import fc from "fast-check";
import { FORBIDDABLE, tidyConstraints, type Constraints } from "@/lib/domain/constraints/constraints";
import { changeCollection, define } from "@/lib/domain/model/edits";
import type { Model } from "@/lib/domain/model/model";

const empty: Model = { graph: { name: "g", type: "general" }, collections: [], drop: [] };

/** The definition `links` among a and b. */
export const modelWith = (constraints?: Constraints, settings = {}) =>
  changeCollection(define(empty, "links", ["a", "b"], ["a", "b"]), "links", { constraints, ...settings });

const cardinality = fc.constantFrom({}, { min: 1 }, { max: 1 }, { min: 1, max: 1 }, { min: 2, max: 5 });
export const anyConstraints = fc
  .record({
    perSource: cardinality,
    perTarget: cardinality,
    forbid: fc.shuffledSubarray([...FORBIDDABLE]),
    excludedPairs: fc.shuffledSubarray([
      { from: "a", to: "b" },
      { from: "b", to: "a" },
    ]),
  })
  .map(tidyConstraints);
