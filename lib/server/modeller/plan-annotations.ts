import { annotate, type AnnotationChange } from "@/lib/domain/model/annotations/annotate";
import {
  annotationsOfModel,
  changesToStore,
  describeDifferences,
  pendingCopies,
  type ModelAnnotations,
} from "@/lib/domain/model/annotations/model-annotations";
import type { LiveState } from "@/lib/domain/model/live-state";
import type { Model } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";
import { readAnnotations } from "@/lib/server/team/annotations";
import { sharingDisabledReason } from "@/lib/server/team/team-features";

interface AnnotationPlan {
  /** What the file says and the database does not, such as "2 descriptions". */
  differences: string[];
  /** Why those cannot be stored. */
  disabledReason: string | false;
  /** To make once the model is applied. */
  changes: AnnotationChange[];
}

const NOTHING: AnnotationPlan = { differences: [], disabledReason: false, changes: [] };

export async function planAnnotations(
  db: Connection,
  live: LiveState,
  model: Model,
  wanted: ModelAnnotations,
): Promise<AnnotationPlan> {
  const renamed = pendingCopies(live, model).reduce(annotate, await readAnnotations(db));
  const differences = describeDifferences(wanted, annotationsOfModel(renamed, model, live));
  if (differences.length === 0) return NOTHING;
  const disabledReason = await sharingDisabledReason(db);
  return {
    differences,
    disabledReason,
    changes: disabledReason ? [] : changesToStore(model.graph!.name, wanted),
  };
}
