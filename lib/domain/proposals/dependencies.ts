import { groupBy } from "@/lib/domain/collections/group-by";
import type { Review, ReviewItem } from "./review";

/** Pairs of changes, by their places in a proposal, of which the first makes no sense without the second. */
export type Dependencies = [change: number, needed: number][];

/** Each needs the next, and so all need each other. */
function together(items: ReviewItem[]): Dependencies {
  return items.map(({ index }, place) => [index, items[(place + 1) % items.length]!.index]);
}

export function dependenciesOf({ parts }: Pick<Review, "parts">): Dependencies {
  const lists = parts.map(({ items }) => items.filter(({ follows }) => !follows));
  const items = lists.flat();
  const byId = groupBy(items, ({ id }) => id);
  const changesTo = (ids: string[], kind: ReviewItem["kind"]): number[] =>
    ids.flatMap((id) => byId.get(id) ?? []).flatMap((item) => (item.kind === kind ? item.index : []));
  const pairs = [
    ...[...byId.values()].flatMap(together),
    // One step that both deletes and keeps is a merge or the like, half of which would lose data.
    ...lists.filter((list) => new Set(list.map(({ kind }) => kind === "removed")).size > 1).flatMap(together),
    ...items.flatMap(({ index, ends = [], formerEnds = [] }): Dependencies => [
      ...changesTo(ends, "added").map((vertex): [number, number] => [index, vertex]),
      // A deleted vertex would take along an edge that was to move away.
      ...changesTo([...ends, ...formerEnds], "removed").map((vertex): [number, number] => [vertex, index]),
    ]),
  ];
  return pairs.filter(([change, needed]) => change !== needed);
}

function reachable(links: Dependencies, from: Iterable<number>): Set<number> {
  const next = groupBy(links, ([start]) => start);
  const found = new Set(from);
  for (const index of found) for (const [, end] of next.get(index) ?? []) found.add(end);
  return found;
}

/** These changes and all that they need. */
export function withNeeded(dependencies: Dependencies, indexes: Iterable<number>): Set<number> {
  return reachable(dependencies, indexes);
}

/** These changes and all that need them. */
export function withDependent(dependencies: Dependencies, indexes: Iterable<number>): Set<number> {
  return reachable(
    dependencies.map(([change, needed]) => [needed, change]),
    indexes,
  );
}
