import fc from "fast-check";
import { expect, test } from "vitest";
import { compareValues } from "@/engine/aql/values/compare";
import { compareStrings } from "@/engine/core/collation";
import { engineValues } from "@/testing/engine-values";
import { valuePosition } from "./value-position";

test("positions sort as AQL sorts their values, in JavaScript and as SQLite's bytes", () => {
  fc.assert(
    fc.property(fc.array(engineValues, { minLength: 20, maxLength: 20 }), (values) => {
      const sorted = values.toSorted(compareValues);
      for (let at = 1; at < sorted.length; at++) {
        const [left, right] = [valuePosition(sorted[at - 1]!), valuePosition(sorted[at]!)];
        const order = compareValues(sorted[at - 1]!, sorted[at]!) === 0 ? 0 : -1;
        expect(left === right ? 0 : left < right ? -1 : 1).toBe(order);
        expect(Buffer.compare(Buffer.from(left), Buffer.from(right))).toBe(order);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("Latin text sorts as ICU sorts it, with upper case first", () => {
  const icu = new Intl.Collator("en", { caseFirst: "upper" });
  const words = fc.string({ unit: fc.constantFrom(..."aAáàäbBeéEÉnñoöz019 _-.!$"), maxLength: 4 });
  fc.assert(
    fc.property(words, words, (left, right) => {
      expect(compareStrings(left, right)).toBe(icu.compare(left, right));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
