import { storedAs, type LiveState } from "@/lib/domain/model/live-state";
import type { CollectionModel } from "@/lib/domain/model/model";
import type { Step } from "@/lib/domain/model/plan/step";

/** What the draft does to a collection, if anything. */
export function draftStatus(
  { live, steps }: { live: LiveState; steps: Step[] },
  collection: CollectionModel,
): "New" | "Changed" | undefined {
  if (!storedAs(live, collection)) return "New";
  return steps.some((step) => step.collection === collection.name) ? "Changed" : undefined;
}
