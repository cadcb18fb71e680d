import { z } from "zod";
import { sameJson } from "@/lib/domain/json/same-json";
import { replaceNames, withoutLooseEnds } from "./edits";
import { liveModel, type LiveState } from "./live-state";
import { mergeCollection } from "./merge-collection";
import type { Settle } from "./merge-rule";
import {
  blankCollection,
  byName,
  collectionModelSchema,
  findByName,
  modelSchema,
  type CollectionModel,
  type Model,
} from "./model";

/** What a draft was made from: the model, and the collections outside it that the draft brings in. */
export const baselineSchema = z.object({ model: modelSchema, outside: z.array(collectionModelSchema) });
export type Baseline = z.output<typeof baselineSchema>;

export function baselineOf(live: LiveState): Baseline {
  const model = liveModel(live);
  const outside = live.collections.filter(({ name }) => !findByName(model.collections, name));
  return { model, outside: outside.map(({ settings }) => settings) };
}

/** A part of a collection that the draft and someone else have changed in different ways. Undefined is removed. */
export interface ModelConflict {
  collection: string;
  /** Such as "field zip". */
  part: string;
  mine: unknown;
  theirs: unknown;
}

export function conflictKey({ collection, part }: ModelConflict): string {
  return `${collection}/${part}`;
}

/** A plan drops such a collection to create it anew, so its absence may be the draft's own doing. */
function needsRemaking(was: CollectionModel, mine: CollectionModel): boolean {
  return (["type", "keyOptions", "numberOfShards", "shardKeys", "replicationFactor"] as const).some(
    (setting) => !sameJson(was[setting], mine[setting]),
  );
}

/**
 * Carries a draft's own changes over to the model as it is now, so that applying it undoes nobody's work. In a
 * conflict the draft's side stands, unless it `takesTheirs`.
 */
export function rebase(
  draft: Model,
  before: Baseline,
  now: Baseline,
  takesTheirs: (conflict: ModelConflict) => boolean = () => false,
): { model: Model; conflicts: ModelConflict[] } {
  const renames = draft.collections.flatMap(({ name, renamedFrom }) =>
    renamedFrom ? [[renamedFrom, name] as const] : [],
  );
  const [base, theirs] = [before, now].map(({ model }) => replaceNames(model, new Map(renames))) as [
    Model,
    Model,
  ];
  const conflicts: ModelConflict[] = [];
  const settlerFor =
    (collection: string): Settle =>
    (part, { mine, theirs }) => {
      const conflict = { collection, part, mine, theirs };
      conflicts.push(conflict);
      return takesTheirs(conflict) ? theirs : mine;
    };

  const collections = draft.collections.flatMap((mine) => {
    const { name, type, renamedFrom = name } = mine;
    const [was, is] = [findByName(base.collections, name), findByName(theirs.collections, name)];
    if (was && !is && sameJson(was, mine)) return [];
    // Still in the database, it has only left the graph, as a definition does while one of its ends is made anew.
    const isGone = was && !is && !findByName(now.outside, renamedFrom) && !needsRemaking(was, mine);
    if (isGone)
      return (
        settlerFor(name)<CollectionModel | undefined>("the collection", {
          base: was,
          mine,
          theirs: undefined,
        }) ?? []
      );
    const start = was ?? findByName(before.outside, renamedFrom) ?? blankCollection(name, type);
    const current = is ?? (was ? undefined : findByName(now.outside, renamedFrom));
    return [current ? mergeCollection({ base: start, mine, theirs: current }, settlerFor(name)) : mine];
  });

  const others = theirs.collections
    .filter(({ name }) => !findByName(draft.collections, name))
    .flatMap((is) => {
      const was = findByName(base.collections, is.name);
      if (!was) return draft.drop.includes(is.name) ? [] : is;
      // Leaving the graph loses nothing of theirs, and ends go as a stopped apply removes collections.
      const loses =
        draft.drop.includes(is.name) &&
        !sameJson([was.schema, was.indexes, was.constraints], [is.schema, is.indexes, is.constraints]);
      return (
        (loses &&
          settlerFor(is.name)<CollectionModel | undefined>("the collection", {
            base: was,
            mine: undefined,
            theirs: is,
          })) ||
        []
      );
    });

  const graph = sameJson(draft.graph, base.graph) ? (theirs.graph ?? draft.graph) : draft.graph;
  const drop = draft.drop.filter((name) => !findByName(others, name));
  return {
    model: withoutLooseEnds({ ...draft, graph, collections: [...collections, ...others].sort(byName), drop }),
    conflicts,
  };
}
