import fc from "fast-check";
import type { Json, JsonObject } from "@/lib/domain/json/exact-json";
import { FRAGILE_VALUES, ODD_NAMES } from "./library";

/** Few enough that two documents often share one. */
export const attributeName = fc.constantFrom("a", "b", "c", "constructor", ...ODD_NAMES);

export const { value: jsonValue, object: jsonObject } = fc.letrec<{ value: Json; object: JsonObject }>(
  (tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom<Json>(...Object.values(FRAGILE_VALUES), true, false, 1.5, 1e21, "null", "[]"),
      fc.integer(),
      fc.string({ unit: "grapheme" }),
      fc.array(tie("value"), { maxLength: 2 }),
      tie("object"),
    ),
    object: fc.array(fc.tuple(attributeName, tie("value")), { maxLength: 4 }).map(Object.fromEntries),
  }),
);

export const SEEDED = { seed: 5, numRuns: 400 };
