import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonRow } from "./json-row";
import { outlineRow } from "./outline-row";

test("ordinary rows are outlined", () => {
  const text = '{"a": [1.5e3, {"b": "x\\"y"}], "_key": "007", "_from": "v/a", "_to": "v/b", "c": {}}';
  expect(outlineRow(text, 1)?.document).toEqual({ _key: "007", _from: "v/a", _to: "v/b" });
});

test("whatever is outlined, the parser accepts too, with the same key and ends", () => {
  const name = fc.constantFrom("a", "_key", "_from", "_to", 'x"_key', "");
  const leaf = fc.constantFrom("k", "v/k", "a b", '"_key":"z"', 1, -0.5, 1e300, null, true);
  const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), fc.dictionary(name, leaf, { maxKeys: 2 }));
  const damage = fc.constantFrom("", "", ",", '"', "\\", "}", "]", "0", "e999", "NaN", "\t");
  let outlined = 0;
  fc.assert(
    fc.property(
      fc.dictionary(name, value, { maxKeys: 3 }),
      fc.nat(40),
      fc.nat(1),
      damage,
      (row, at, cut, put) => {
        const whole = JSON.stringify(row);
        const text = at < whole.length ? whole.slice(0, at) + put + whole.slice(at + cut) : whole;
        const outline = outlineRow(text, 1);
        if (!outline) return;
        outlined++;
        const { _key, _from, _to } = jsonRow(text, 1, true).document!;
        expect(outline.document).toEqual({ _key, _from, _to });
      },
    ),
    { seed: 3, numRuns: 10_000 },
  );
  expect(outlined).toBeGreaterThan(1000);
});
