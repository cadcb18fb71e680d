import fc from "fast-check";
import { expect, test } from "vitest";
import { FORBIDDABLE } from "@/lib/domain/constraints/constraints";
import { anyConstraints, modelWith } from "@/testing/random-constraints";
import { findByName } from "./model";
import { rebase } from "./rebase";

test("two drafts merge by constraint, and conflict only over one end's cardinality", () =>
  fc.assert(
    fc.property(anyConstraints, anyConstraints, anyConstraints, (base, mine, theirs) => {
      const [before, now] = [base, theirs].map((one) => ({ model: modelWith(one), outside: [] }));
      const { model, conflicts } = rebase(modelWith(mine), before, now);
      const merged = findByName(model.collections, "links")!.constraints;
      const parts = [
        (one) => one?.perSource,
        (one) => one?.perTarget,
        ...FORBIDDABLE.map((shape) => (one) => one?.forbid?.includes(shape) ?? false),
        ...["a", "b"].map((name) => (one) => one?.excludedPairs?.some(({ from }) => from === name) ?? false),
      ].map((read) => [base, mine, theirs, merged].map((one) => JSON.stringify(read(one))));
      for (const [was, own, other, result] of parts) expect(result).toBe(own === was ? other : own);
      expect(conflicts).toHaveLength(parts.filter((part) => new Set(part.slice(0, 3)).size === 3).length);
    }),
    { seed: 1 },
  ));
