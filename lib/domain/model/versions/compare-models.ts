import { stringifyJson } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { replaceNames } from "@/lib/domain/model/edits";
import { describeIndex } from "@/lib/domain/model/indexes";
import {
  blankCollection,
  byName,
  collectionSettingsShape,
  findByName,
  sortedSet,
  type CollectionModel,
  type Model,
} from "@/lib/domain/model/model";
import type { Revision } from "@/lib/domain/model/model-draft";
import { constraintChanges } from "@/lib/domain/model/plan/constraint-steps";
import { describeEnds } from "@/lib/domain/model/plan/describe-step";
import { writtenBy } from "@/lib/domain/model/plan/due-migrations";
import type { RuleChange } from "@/lib/domain/model/plan/plan";
import { ruleChanges } from "@/lib/domain/model/plan/rule-changes";

export interface CollectionDifference {
  name: string;
  kind: "added" | "removed" | "changed";
  changes: RuleChange[];
}

export interface Comparison {
  /** Everything that either has, to draw. */
  union: Model;
  differences: CollectionDifference[];
  /** The migrations that were taken or undone in between, in words. */
  migrations?: string[];
}

const SETTINGS = (Object.keys(collectionSettingsShape) as (keyof typeof collectionSettingsShape)[]).filter(
  (setting) => setting !== "schema" && setting !== "indexes",
);

function changesBetween(was: CollectionModel, is: CollectionModel): RuleChange[] {
  const [before, after] = [was, is].map((each) => (each.from[0] ? describeEnds(each) : undefined));
  const only = (all: CollectionModel, other: CollectionModel): string[] =>
    all.indexes.filter((index) => !other.indexes.some((each) => sameJson(each, index))).map(describeIndex);
  const { name: collection, from, to, constraints } = is;
  const [had, has] = [was, is].map(({ schema }) => schema && `level ${schema.level}`);
  return [
    ...(before === after ? [] : [{ part: "Ends", before, after }]),
    ...(Boolean(had) === Boolean(has)
      ? []
      : [{ part: "Validation", before: had ?? undefined, after: has ?? undefined }]),
    ...ruleChanges(was.schema, is.schema),
    ...constraintChanges({
      kind: "set-constraints",
      collection,
      from,
      to,
      constraints,
      previous: was.constraints,
      previousEnds: was.from[0] ? was : undefined,
    }),
    ...only(was, is).map((text) => ({ part: "Index", before: text })),
    ...only(is, was).map((text) => ({ part: "Index", after: text })),
    ...SETTINGS.filter((part) => !sameJson(was[part], is[part])).map((part) => ({
      part,
      before: stringifyJson(was[part]),
      after: stringifyJson(is[part]),
    })),
  ];
}

/** `newNames` leads from the names in `before` to those in `after`, where a collection was renamed. `migrated` ones count as changed. */
export function compareModels(
  before: Model,
  after: Model,
  newNames: Map<string, string>,
  migrated: string[],
): Comparison {
  const renames = [...newNames].filter(
    ([oldName, name]) =>
      findByName(after.collections, name) && !findByName(before.collections, name) && oldName !== name,
  );
  const { collections: earlier } = replaceNames(before, new Map(renames));
  const names = sortedSet([...earlier, ...after.collections].map(({ name }) => name));
  const pairs = names.map(
    (name) => [findByName(earlier, name), findByName(after.collections, name)] as const,
  );
  const differences = pairs.flatMap(([was, is]): CollectionDifference[] => {
    const { name, type } = (is ?? was)!;
    const oldName = renames.find(([, newName]) => newName === name)?.[0];
    const blank = blankCollection(name, type);
    const changes = [
      ...(oldName ? [{ part: "Name", before: oldName, after: name }] : []),
      ...changesBetween(was ?? blank, is ?? blank),
    ];
    if (was && is)
      return changes.length > 0 || migrated.includes(name) ? [{ name, kind: "changed", changes }] : [];
    return [{ name, kind: is ? "added" : "removed", changes }];
  });
  const collections = pairs.map(([was, is]) => (is ?? was)!).sort(byName);
  return { union: { graph: after.graph, collections, drop: [] }, differences };
}

/** What a draft changes in the model that it was made from. */
export function compareDraft({ model, baseline }: Revision): Comparison {
  const renames = model.collections.map(({ name, renamedFrom = name }) => [renamedFrom, name] as const);
  const migrated = (model.migrations ?? []).flatMap((run) => (run.op === "undo" ? [] : writtenBy({ run })));
  return compareModels(baseline.model, model, new Map(renames), migrated);
}
