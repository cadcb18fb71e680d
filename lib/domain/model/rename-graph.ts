import { z } from "zod";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { sameJson } from "@/lib/domain/json/same-json";
import { liveModel, type LiveState } from "./live-state";
import type { Model } from "./model";
import type { ModelDraft, Revision } from "./model-draft";

export const renameRequestSchema = z.object({
  graph: z.string(),
  name: z.string(),
  /** The user knows that `name` is there already with the same definitions, and wants it to take over. */
  finish: z.boolean().optional(),
});
export type RenameRequest = z.output<typeof renameRequestSchema>;

/** Why the graph cannot be made anew under another name, or false if it can. */
export function graphRenameDisabledReason({ graph, collections }: LiveState): string | false {
  // The manual rules out two such graphs over one collection, so the old one would have to go first.
  if (graph?.isSmart)
    return "Smart and Enterprise graphs cannot share collections, so this one would have to be dropped before the new one is known to work.";
  const closed = collections.find(({ count }) => count === null);
  return closed ? `You have no access to ${closed.name}.` : false;
}

/** The other graphs that differ from this one only in name, as the new one does when a rename stops half way. */
export function twinsOf(live: LiveState): string[] {
  const shapeOf = (graph: NamedGraph): unknown => [
    graph.initial ?? null,
    liveModel({ ...live, collections: [], graph: { ...graph, name: "" } }),
  ];
  const own = live.graph && shapeOf(live.graph);
  return live.otherGraphs.filter((other) => sameJson(shapeOf(other), own)).map(({ name }) => name);
}

export function draftWithGraphName({ done, undone }: ModelDraft, name: string): ModelDraft {
  const named = (model: Model): Model => ({ ...model, graph: model.graph && { ...model.graph, name } });
  const revise = ({ model, baseline }: Revision): Revision => ({
    model: named(model),
    baseline: { ...baseline, model: named(baseline.model) },
  });
  return { done: done.map(revise), undone: undone.map(revise) };
}
