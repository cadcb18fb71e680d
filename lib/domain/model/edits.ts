import { renameInConstraints } from "@/lib/domain/constraints/constraints";
import { withNames } from "@/lib/domain/migrations/migration";
import { blankCollection, byName, findByName, sortedSet, type CollectionModel, type Model } from "./model";

// Each edit gives a new model in which every definition has a source and a target, and both are in the model.

export function changeCollection(model: Model, name: string, change: Partial<CollectionModel>): Model {
  const collections = model.collections.map((each) => (each.name === name ? { ...each, ...change } : each));
  return { ...model, collections };
}

export function addCollection(model: Model, name: string, type: CollectionModel["type"]): Model {
  if (findByName(model.collections, name)) return model;
  return {
    ...model,
    collections: [...model.collections, blankCollection(name, type)].sort(byName),
    drop: model.drop.filter((dropped) => dropped !== name),
  };
}

/** Sets an edge definition, and adds whichever of its collections the model lacks. */
export function define(model: Model, name: string, from: string[], to: string[]): Model {
  const withEnds = [...from, ...to].reduce((next, end) => addCollection(next, end, "document"), model);
  return changeCollection(addCollection(withEnds, name, "edge"), name, {
    from: sortedSet(from),
    to: sortedSet(to),
  });
}

/** Makes an edge definition, or extends the one of that name. */
export function connect(model: Model, name: string, from: string[], to: string[]): Model {
  const present = findByName(model.collections, name);
  return define(model, name, [...(present?.from ?? []), ...from], [...(present?.to ?? []), ...to]);
}

/** Takes out the ends that the model lacks, and any definition that is left without a source or a target. */
export function withoutLooseEnds(model: Model): Model {
  if (!model.graph) return model;
  const isVertex = (name: string): boolean => findByName(model.collections, name)?.type === "document";
  const collections = model.collections
    .map((each) => ({ ...each, from: each.from.filter(isVertex), to: each.to.filter(isVertex) }))
    .filter(({ type, from, to }) => type === "document" || (from.length > 0 && to.length > 0));
  return { ...model, collections };
}

export function removeCollection(model: Model, name: string, { drop }: { drop: boolean }): Model {
  const stored = findByName(model.collections, name)?.renamedFrom ?? name;
  return withoutLooseEnds({
    ...model,
    collections: model.collections.filter((collection) => collection.name !== name),
    drop: drop ? sortedSet([...model.drop, stored]) : model.drop,
  });
}

/** Gives collections other names wherever the model names them. */
export function replaceNames(model: Model, newNames: Map<string, string>): Model {
  const swap = (name: string): string => newNames.get(name) ?? name;
  const collections = model.collections.map((each) => ({
    ...each,
    name: swap(each.name),
    from: sortedSet(each.from.map(swap)),
    to: sortedSet(each.to.map(swap)),
    ...(each.constraints && { constraints: renameInConstraints(each.constraints, newNames) }),
  }));
  const migrations = model.migrations?.map((each) => (each.op === "undo" ? each : withNames(each, swap)));
  return { ...model, collections: collections.sort(byName), ...(migrations && { migrations }) };
}

/** `exists` says whether the database has the collection; one that is only drafted simply changes its name. */
export function renameCollection(model: Model, name: string, newName: string, exists: boolean): Model {
  const stored = findByName(model.collections, name)?.renamedFrom ?? (exists ? name : undefined);
  return changeCollection(replaceNames(model, new Map([[name, newName]])), newName, {
    renamedFrom: stored === newName ? undefined : stored,
  });
}
