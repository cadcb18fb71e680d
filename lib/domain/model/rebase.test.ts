import fc from "fast-check";
import { expect, test } from "vitest";
import { randomModel } from "@/testing/random-model";
import { changeCollection, define, removeCollection } from "./edits";
import { findByName } from "./model";
import { ruleChanges } from "./plan/rule-changes";
import { rebase } from "./rebase";

const SEEDED = { seed: 1, numRuns: 120 };
const baseline = (model) => ({ model, outside: [] });
const merge = (base, mine, theirs, takesTheirs?) =>
  rebase(mine, baseline(base), baseline(theirs), takesTheirs);
const TOWN = define(
  { graph: { name: "g", type: "general" }, collections: [], drop: [] },
  "owns",
  ["firms", "people"],
  ["cars"],
);
const cars = (change) => changeCollection(TOWN, "cars", change);
const validation = (rule) => ({ level: "strict", message: "", rule });
const ruled = (properties, more = {}) => cars({ schema: validation({ properties, ...more }) });
const ruleOf = ({ model }) => findByName(model.collections, "cars").schema.rule;
const [TEXT, NUMBER] = [{ type: "string" }, { type: "number" }];

test("a change on one side alone, or alike on both, is the result, with no conflict", () => {
  const models = randomModel({ name: "g", type: "general" });
  const property = fc.property(models, models, (base, changed) => {
    for (const [mine, theirs] of [
      [changed, base],
      [changed, changed],
    ])
      expect(merge(base, mine, theirs)).toEqual({ model: changed, conflicts: [] });
    expect(merge(base, base, changed).conflicts).toEqual([]);
  });
  fc.assert(property, SEEDED);
});

test("each field ends as its one changer left it, and conflicts only where both changed it differently", () => {
  const names = ["a", "b", "__proto__", "constructor"];
  const fields = fc.tuple(...names.map(() => fc.constantFrom(undefined, TEXT, NUMBER, { type: "boolean" })));
  const nested = (rules) =>
    ruled({
      inner: {
        properties: Object.fromEntries(names.map((name, at) => [name, rules[at]]).filter(([, rule]) => rule)),
      },
    });
  const property = fc.property(fields, fields, fields, fc.boolean(), (base, mine, theirs, yielding) => {
    const clashes = (at) => new Set([base[at], mine[at], theirs[at]]).size === 3;
    const merged = merge(nested(base), nested(mine), nested(theirs), () => yielding);
    expect(merged.conflicts.map(({ part }) => part).sort()).toEqual(
      names
        .filter((_, at) => clashes(at))
        .map((name) => `field inner.${name}`)
        .sort(),
    );
    const expected = names.map((_, at) =>
      mine[at] === base[at] || (yielding && clashes(at)) ? theirs[at] : mine[at],
    );
    expect(merged.model).toEqual(nested(expected));
  });
  fc.assert(property, SEEDED);
});

test("two people's first fields are both kept, and so are different limits of one field", () => {
  expect(
    ruleOf(merge(TOWN, ruled({ colour: TEXT }), ruled({ weight: NUMBER }, { required: ["weight"] }))),
  ).toEqual({ properties: { weight: NUMBER, colour: TEXT }, required: ["weight"] });
  const merged = merge(
    ruled({ a: TEXT }),
    ruled({ a: { ...TEXT, minLength: 1 } }),
    ruled({ a: { ...TEXT, maxLength: 9 } }, { required: ["a"] }),
  );
  expect([ruleOf(merged), merged.conflicts]).toEqual([
    { properties: { a: { ...TEXT, minLength: 1, maxLength: 9 } }, required: ["a"] },
    [],
  ]);
});

const ttl = (expireAfter) => cars({ indexes: [{ type: "ttl", fields: ["at"], expireAfter }] });
const dropped = removeCollection(TOWN, "firms", { drop: true });
const firmsWithRule = changeCollection(TOWN, "firms", { schema: validation({}) });

test.each([
  ["field a", ruled({ a: TEXT }), ruled({}), ruled({ a: TEXT }, { required: ["a"] })],
  ["field a", ruled({ a: TEXT }), ruled({ a: NUMBER }), ruled({ a: { ...TEXT, minLength: 1 } })],
  [
    "minLength of field a",
    ruled({ a: TEXT }),
    ruled({ a: { ...TEXT, minLength: 2 } }),
    ruled({ a: { ...TEXT, minLength: 1 } }),
  ],
  ["validation", ruled({}), TOWN, ruled({ a: TEXT })],
  ["ttl index on at", ttl(1), ttl(2), ttl(3)],
  ["sources", TOWN, define(TOWN, "owns", ["firms"], ["cars"]), define(TOWN, "owns", ["people"], ["cars"])],
  ["the collection", TOWN, dropped, firmsWithRule],
  ["the collection", TOWN, firmsWithRule, { ...dropped, drop: [] }],
])("a conflict over %s is reported, and either side can be kept (%#)", (part, base, mine, theirs) => {
  expect(merge(base, mine, theirs).conflicts).toMatchObject([{ part }]);
  const own = ({ collections }) =>
    collections.map(({ name, schema, indexes, from }) => [name, schema, indexes, part === "sources" && from]);
  expect(own(merge(base, mine, theirs).model)).toEqual(own(mine));
  const yielded = merge(base, mine, theirs, () => true).model;
  expect([own(yielded), yielded.drop]).toEqual([own(theirs), []]);
});

test("a rule's changes are listed by field, before and after", () => {
  const before = validation({
    properties: { zip: TEXT, tags: { type: "array", items: TEXT }, same: TEXT, odd: { const: 1 } },
  });
  const after = {
    ...validation({
      properties: { tags: { type: "array", items: NUMBER }, same: TEXT, odd: { const: 2 }, town: TEXT },
      required: ["town"],
    }),
    level: "new",
  };
  expect(ruleChanges(before, after).map(({ part, before, after }) => [part, before, after])).toEqual([
    ["tags[]", "Text · not null", "Number · not null"],
    ["odd", '{"const":1}', '{"const":2}'],
    ["town", undefined, "Text · not null · required"],
    ["zip", "Text · not null", undefined],
    ["The level", "strict", "new"],
  ]);
});
