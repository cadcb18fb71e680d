import { useMemo, useState } from "react";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { dependenciesOf, withDependent, withNeeded } from "@/lib/domain/proposals/dependencies";
import type { Review, ReviewItem } from "@/lib/domain/proposals/review";

/** Which changes of a proposal the reviewer is going to approve. */
export interface Choice {
  has: (item: ReviewItem) => boolean;
  /** It is a conflict, or depends on one. */
  isBlocked: (item: ReviewItem) => boolean;
  /** Changes that depend on each other follow. */
  set: (items: ReviewItem[], chosen: boolean) => void;
  /** The places of the chosen changes, where those are not all. */
  only: number[] | undefined;
}

/** Not its place, which shifts when the author takes out another change. */
function nameOf({ id, kind, edits }: ReviewItem): string {
  return stringifyJson(kind === "added" && id.includes("/(new ") ? edits : [id, kind]);
}

/** At first, all that can be applied. */
export function useChoice(review: Review): Choice {
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  const { changes, dependencies } = useMemo(
    () => ({
      changes: review.parts.flatMap(({ items }) => items).filter(({ follows }) => !follows),
      dependencies: dependenciesOf(review),
    }),
    [review],
  );
  const placesOf = (items: ReviewItem[]): number[] => items.map(({ index }) => index);
  const blocked = withDependent(dependencies, placesOf(changes.filter(({ conflict }) => conflict)));
  const unticked = leftOut.size > 0 ? changes.filter((item) => leftOut.has(nameOf(item))) : [];
  const out = withDependent(dependencies, [...blocked, ...placesOf(unticked)]);
  return {
    has: ({ index }) => !out.has(index),
    isBlocked: ({ index }) => blocked.has(index),
    only: out.size > 0 ? placesOf(changes).filter((index) => !out.has(index)) : undefined,
    set(items, chosen) {
      const moving = (chosen ? withNeeded : withDependent)(dependencies, placesOf(items));
      const names = new Set(changes.filter(({ index }) => moving.has(index)).map(nameOf));
      setLeftOut(new Set(chosen ? [...leftOut].filter((name) => !names.has(name)) : [...leftOut, ...names]));
    },
  };
}
