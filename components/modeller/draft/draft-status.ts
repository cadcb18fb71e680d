import type { LiveState } from "@/lib/model/live-state";
import type { CollectionModel } from "@/lib/model/model";
import { storedAs } from "@/lib/model/plan/diff-model";
import type { Step } from "@/lib/model/plan/step";

/** What the draft does to a collection, if anything. */
export function draftStatus(
  { live, steps }: { live: LiveState; steps: Step[] },
  collection: CollectionModel,
): "New" | "Changed" | undefined {
  if (!storedAs(live, collection)) return "New";
  return steps.some((step) => step.collection === collection.name) ? "Changed" : undefined;
}
