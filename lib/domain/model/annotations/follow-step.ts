import type { Step } from "../plan/step";
import type { AnnotationChange } from "./annotate";

/** What keeps annotations in line with a step. Copying before and forgetting after loses nothing if it stops between. */
export function changesAround(step: Step): Record<"before" | "after", AnnotationChange[]> {
  if (step.kind === "rename-collection") {
    return {
      before: [{ kind: "copy-collection", from: step.oldName, to: step.collection }],
      after: [{ kind: "forget-collection", collection: step.oldName }],
    };
  }
  const dropped = "drop" in step && step.drop && !step.remake;
  return { before: [], after: dropped ? [{ kind: "forget-collection", collection: step.collection }] : [] };
}

export function changesAfterDrop(graph: string, collections: string[]): AnnotationChange[] {
  return [
    { kind: "forget-graph", graph },
    ...collections.map((collection) => ({ kind: "forget-collection" as const, collection })),
  ];
}
