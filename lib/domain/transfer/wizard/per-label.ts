import type { End, Target } from "@/lib/domain/transfer/mapping";
import { legalCollectionName } from "../labels";
import type { Preview } from "./preview";

/** Turns a collection for each label on or off. The edges of the same file follow their vertices. */
export function withPerLabel(
  targets: Target[],
  index: number,
  perLabel: boolean,
  labelAttribute?: string,
): Target[] {
  const target = targets[index]!;
  const changed = {
    ...target,
    perLabel,
    labelAttribute,
    ...(perLabel && { emptyFirst: false, matchOn: [] }),
  };
  if (target.type !== "document") return targets.with(index, changed);
  const end: End = perLabel
    ? { find: true, force: true }
    : { collection: target.collection || undefined, force: true };
  return targets
    .with(index, changed)
    .map((each) => (each.type === "edge" ? { ...each, from: end, to: end } : each));
}

/** For a diagram: a graph file's targets as one for each label that its first edges show. */
export function spreadByLabel(targets: Target[], { labels, labelLinks = [] }: Preview): Target[] {
  const [vertices, edges] = ["document", "edge"].map((type) => targets.find((each) => each.type === type));
  if (!labels || !vertices || !edges || !targets.some(({ perLabel }) => perLabel)) return targets;
  function placed(target: Target, found: string[]): Target & { collection: string } {
    const choice = labels![target.type!].findIndex(({ attribute }) => attribute === target.labelAttribute);
    const label = target.perLabel ? legalCollectionName(found[choice] ?? "") : "";
    const collection = /^[a-z]/i.test(label) ? label : [target.collection, label].filter(Boolean).join("_");
    return { ...target, perLabel: false, collection };
  }
  const ends = labelLinks.map(({ from, to }) => [placed(vertices, from), placed(vertices, to)] as const);
  const taken = new Set(ends.flat().map(({ collection }) => collection));
  return ends.flatMap(([from, to], index) => {
    const edge = placed(edges, labelLinks[index]!.edge);
    const collection = taken.has(edge.collection) ? `${edge.collection}_edges` : edge.collection;
    return [
      from,
      to,
      { ...edge, collection, from: { collection: from.collection }, to: { collection: to.collection } },
    ];
  });
}
