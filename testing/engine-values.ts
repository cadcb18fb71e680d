import fc from "fast-check";
import type { Value } from "@/engine/core/value";

const strings = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'aAbäß 1_\0\x01"\\\u0301\uffff😀'), maxLength: 4 }),
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.constantFrom("__proto__", "9007199254740993"),
);

const scalars = fc.oneof(
  fc.constantFrom(null, true, false, 2 ** 53, -(2 ** 53), 1e300),
  fc.integer({ min: -2, max: 2 }),
  fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0),
  fc.bigInt(1n, 4n).chain((step) => fc.constantFrom(2n ** 53n + step, 2n ** 64n - step, step - 2n ** 63n)),
  strings,
);

/** Values as the engine holds them, crowded into the places where orders and encodings go wrong. */
export const engineValues = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: scalars, weight: 3 },
    fc.array(tie("value"), { maxLength: 3 }),
    fc.array(fc.tuple(strings, tie("value")), { maxLength: 3 }).map(Object.fromEntries),
  ),
})).value;
