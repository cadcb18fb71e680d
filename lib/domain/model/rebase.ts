import { z } from "zod";
import { sameJson } from "@/lib/domain/json/same-json";
import { replaceNames, withoutLooseEnds } from "./edits";
import { sortIndexes } from "./indexes";
import { liveModel, type LiveState } from "./live-state";
import {
  blankCollection,
  byName,
  collectionModelSchema,
  findByName,
  modelSchema,
  sortedSet,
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

function mergeSets<T>(base: T[], mine: T[], theirs: T[]): T[] {
  const has = (items: T[], item: T): boolean => items.some((other) => sameJson(other, item));
  const kept = theirs.filter((item) => has(mine, item) || !has(base, item));
  return [...kept, ...mine.filter((item) => !has(base, item) && !has(kept, item))];
}

function mergeCollection(
  base: CollectionModel,
  mine: CollectionModel,
  theirs: CollectionModel,
): CollectionModel {
  const settings = Object.keys({ ...base, ...mine }) as (keyof CollectionModel)[];
  const changed = settings.filter((setting) => !sameJson(base[setting], mine[setting]));
  return {
    ...theirs,
    ...Object.fromEntries(changed.map((setting) => [setting, mine[setting]])),
    type: mine.type,
    from: sortedSet(mergeSets(base.from, mine.from, theirs.from)),
    to: sortedSet(mergeSets(base.to, mine.to, theirs.to)),
    indexes: sortIndexes(mergeSets(base.indexes, mine.indexes, theirs.indexes)),
  };
}

/**
 * Carries a draft's own changes over to the model as it is now, so that applying it undoes nobody's work.
 * Where both changed one setting, the draft's value stands, and the plan shows it.
 */
export function rebase(draft: Model, before: Baseline, now: Baseline): Model {
  const renames = draft.collections.flatMap(({ name, renamedFrom }) =>
    renamedFrom ? [[renamedFrom, name] as const] : [],
  );
  const [base, theirs] = [before, now].map(({ model }) => replaceNames(model, new Map(renames))) as [
    Model,
    Model,
  ];
  const collections = draft.collections.flatMap((mine) => {
    const { name, type } = mine;
    const [was, is] = [findByName(base.collections, name), findByName(theirs.collections, name)];
    if (was && !is && sameJson(was, mine)) return [];
    const start = was ?? findByName(before.outside, mine.renamedFrom ?? name) ?? blankCollection(name, type);
    const current = is ?? (was ? undefined : findByName(now.outside, mine.renamedFrom ?? name));
    return [current ? { ...mergeCollection(start, mine, current), name } : mine];
  });
  const added = theirs.collections.filter(
    ({ name }) => !findByName(base.collections, name) && !findByName(collections, name),
  );
  const merged = [...collections, ...added.filter(({ name }) => !draft.drop.includes(name))].sort(byName);
  const graph = sameJson(draft.graph, base.graph) ? (theirs.graph ?? draft.graph) : draft.graph;
  return withoutLooseEnds({ graph, collections: merged, drop: draft.drop });
}
