import type { End, Target } from "@/lib/domain/transfer/mapping";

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
