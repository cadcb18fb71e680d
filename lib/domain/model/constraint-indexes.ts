import { forbids, type Constraints } from "@/lib/domain/constraints/constraints";
import { fieldName } from "./indexes";
import type { CollectionModel, IndexModel } from "./model";

/** The unique indexes that follow from constraints. They are no part of a model, which has the constraints. */
const INDEXES = {
  perSource: { name: "edgewise_one_per_source", fields: ["_from"], purpose: "one edge per source" },
  perTarget: { name: "edgewise_one_per_target", fields: ["_to"], purpose: "one edge per target" },
  repeats: { name: "edgewise_no_repeats", fields: ["_from", "_to"], purpose: "no repeats" },
};

export type Indexable = keyof typeof INDEXES;

/** What the index enforces, in words, if it is one that follows from a constraint. */
export function constraintIndexPurpose({ name }: IndexModel): string | undefined {
  return Object.values(INDEXES).find((index) => index.name === name)?.purpose;
}

/** The constraints that a unique index can state. */
export function indexableIn(constraints: Constraints | undefined): Indexable[] {
  const ends = (["perSource", "perTarget"] as const).filter((end) => constraints?.[end]?.max === 1);
  return forbids(constraints, "repeats") ? [...ends, "repeats"] : ends;
}

export function indexFor(constraint: Indexable): IndexModel {
  const { name, fields } = INDEXES[constraint];
  return { type: "persistent", name, fields, unique: true };
}

/** A unique index on fewer of the attributes enforces it too. */
export function isEnforcedBy(indexes: IndexModel[], constraint: Indexable): boolean {
  return indexes.some(
    ({ type, unique, fields }) =>
      type === "persistent" &&
      unique === true &&
      fields.every((field) => INDEXES[constraint].fields.includes(fieldName(field))),
  );
}

/** Each shard has an index of its own, so a unique one must include every key that documents are `spreadBy`. */
export function canIndex(constraint: Indexable, spreadBy: string[]): boolean {
  return spreadBy.every((key) => INDEXES[constraint].fields.includes(key));
}

/** Those that the collection needs beside its own indexes, and can have. */
export function constraintIndexesOf(
  { constraints, indexes }: CollectionModel,
  spreadBy: string[],
): IndexModel[] {
  const needed: IndexModel[] = [];
  for (const constraint of indexableIn(constraints)) {
    if (canIndex(constraint, spreadBy) && !isEnforcedBy([...indexes, ...needed], constraint))
      needed.push(indexFor(constraint));
  }
  return needed;
}
