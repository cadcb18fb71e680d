import { z } from "zod";
import { sameJson } from "@/lib/domain/json/same-json";
import { pendingAmong } from "@/lib/domain/migrations/migration-record";
import { liveModel, type LiveState } from "./live-state";
import { findByName, modelSchema, type Model } from "./model";
import { baselineOf, baselineSchema, rebase, type ModelConflict } from "./rebase";

export const DRAFT_VERSION = 1;
const UNDO_DEPTH = 50;

/** A model with the one that it was made from: the difference is what its author changed. */
export const revisionSchema = z.object({
  model: modelSchema,
  baseline: baselineSchema,
  /** Where it is not drawn by hand: what the history should call it, and what it cannot bring back. */
  origin: z.object({ label: z.string().max(300), losses: z.array(z.string()) }).optional(),
});
export type Revision = z.output<typeof revisionSchema>;

/** What whoever applies a draft has reviewed and agreed to. */
export const agreementSchema = z.object({
  fingerprint: z.string(),
  mayDestroy: z.array(z.string()),
  mayChangeRights: z.boolean().optional(),
});

export type Agreement = z.output<typeof agreementSchema>;

/** `done` ends with the present revision. With nothing done, the draft is the database's own model. */
export const draftSchema = z.object({ done: z.array(revisionSchema), undone: z.array(revisionSchema) });
export type ModelDraft = z.output<typeof draftSchema>;

export const EMPTY_DRAFT: ModelDraft = { done: [], undone: [] };

export function withRevision({ done }: ModelDraft, revision: Revision): ModelDraft {
  return { done: [...done, revision].slice(-UNDO_DEPTH), undone: [] };
}

export function undo({ done, undone }: ModelDraft): ModelDraft {
  return { done: done.slice(0, -1), undone: [...undone, ...done.slice(-1)] };
}

export function redo({ done, undone }: ModelDraft): ModelDraft {
  return { done: [...done, ...undone.slice(-1)], undone: undone.slice(0, -1) };
}

/** The draft's changes on top of what the database holds now. */
export function draftedModel(
  { done }: ModelDraft,
  live: LiveState,
  takesTheirs?: (conflict: ModelConflict) => boolean,
): ReturnType<typeof rebase> {
  const present = done.at(-1);
  if (!present) return { model: liveModel(live), conflicts: [] };
  const { migrations: listed, ...model } = present.model;
  const migrations = pendingAmong(listed, live.migrations);
  const drafted = migrations.length > 0 ? { ...model, migrations } : model;
  return rebase(drafted, present.baseline, baselineOf(live), takesTheirs);
}

export function withConflictsSettled(
  draft: ModelDraft,
  live: LiveState,
  takesTheirs: (conflict: ModelConflict) => boolean,
): ModelDraft {
  return withRevision(draft, {
    model: draftedModel(draft, live, takesTheirs).model,
    baseline: baselineOf(live),
  });
}

export function withEdit(draft: ModelDraft, live: LiveState, edit: (model: Model) => Model): ModelDraft {
  const { model: before } = draftedModel(draft, live);
  const after = edit(before);
  if (sameJson(before, after)) return draft;
  // A collection that exists joins as it is, or the plan would strip it of its rules and indexes.
  const collections = after.collections.map((collection) => {
    const { name, renamedFrom, from, to } = collection;
    const joins =
      !renamedFrom && !before.collections.some((each) => [each.name, each.renamedFrom].includes(name));
    const stored = joins ? findByName(live.collections, name)?.settings : undefined;
    return stored?.type === collection.type ? { ...stored, from, to } : collection;
  });
  return withRevision(draft, { model: { ...after, collections }, baseline: baselineOf(live) });
}
