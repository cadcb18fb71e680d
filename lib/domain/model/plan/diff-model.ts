import { sameJson } from "@/lib/domain/json/same-json";
import { replaceNames } from "../edits";
import { satisfies } from "../indexes";
import { liveModel, storedAs, type LiveCollection, type LiveState } from "../live-state";
import {
  blankCollection,
  collectionsOfType,
  definitionsUsing,
  findByName,
  sortedSet,
  tidyKeyOptions,
  type CollectionModel,
  type Model,
} from "../model";
import { constraintSteps } from "./constraint-steps";
import { hasUsualKeys, placementOf, prototypeOf, verticesInJoiningOrder } from "./prepared-collections";
import type { ChangeableProperties, Step } from "./step";
import { withMigrationSteps } from "./migration-steps";

/** The settings that differ and that no request can change, in words. */
export function fixedDifferences(live: LiveState, wanted: CollectionModel): string[] {
  const stored = storedAs(live, wanted);
  if (!stored || stored.count === null) return [];
  const { type, keyOptions, numberOfShards, shardKeys, replicationFactor } = stored.settings;
  const sharded = live.capabilities.cluster && numberOfShards !== undefined;
  const satelliteDiffers = (wanted.replicationFactor === "satellite") !== (replicationFactor === "satellite");
  return [
    type !== wanted.type && "type",
    !sameJson(keyOptions, tidyKeyOptions(wanted.keyOptions)) && "key generator",
    sharded && (wanted.numberOfShards ?? numberOfShards) !== numberOfShards && "number of shards",
    sharded && !sameJson(wanted.shardKeys ?? ["_key"], shardKeys ?? ["_key"]) && "shard keys",
    live.capabilities.cluster &&
      wanted.replicationFactor !== undefined &&
      satelliteDiffers &&
      "satellite setting",
  ].filter((difference) => difference !== false);
}

function renameSteps(live: LiveState, target: Model): Step[] {
  return target.collections.flatMap((wanted): Step[] => {
    const { name: collection, renamedFrom: oldName } = wanted;
    const stored = storedAs(live, wanted);
    if (!oldName || !stored) return [];
    const relink: Step[] = wanted.type === "document" ? [{ kind: "relink-edges", collection, oldName }] : [];
    if (stored.name === oldName) return [{ kind: "rename-collection", collection, oldName }, ...relink];
    // Renamed already, by a run that may not have reached the edges.
    return findByName(live.collections, oldName) ? [] : relink;
  });
}

function settingSteps(has: CollectionModel, wanted: CollectionModel): Step[] {
  const collection = wanted.name;
  const changed = (["waitForSync", "cacheEnabled", "replicationFactor", "writeConcern"] as const)
    .filter(
      (name) => ![has[name], wanted[name]].some((value) => value === undefined || value === "satellite"),
    )
    .filter((name) => has[name] !== wanted[name]);
  const properties: ChangeableProperties = Object.fromEntries(changed.map((name) => [name, wanted[name]]));
  const unwanted = has.indexes.filter((index) => !wanted.indexes.some((other) => satisfies(index, other)));
  const missing = wanted.indexes.filter((index) => !has.indexes.some((other) => satisfies(other, index)));
  const steps: (Step | false)[] = [
    changed.length > 0 && { kind: "set-properties", collection, properties },
    !sameJson(has.schema, wanted.schema) && {
      kind: "set-schema",
      collection,
      schema: wanted.schema,
      replaces: has.schema !== null,
    },
    // Drops come first, as a new index may take an old one's name or its place as the one TTL index.
    ...unwanted.map((index): Step => ({ kind: "drop-index", collection, index })),
    ...missing.map((index): Step => ({ kind: "create-index", collection, index })),
  ];
  return steps.filter((step) => step !== false);
}

/**
 * The steps from what the database holds to `target`. Each leaves a state from which this function finds the
 * rest, so an apply that was cut short is finished by planning again.
 */
export function diffModel(live: LiveState, target: Model): Step[] {
  const renames = renameSteps(live, target);
  const newNames = renames.flatMap((step) =>
    step.kind === "rename-collection" ? [[step.oldName, step.collection] as const] : [],
  );
  const members = live.graph ? replaceNames(liveModel(live), new Map(newNames)).collections : [];
  // Only an empty collection is made anew for a fixed setting; for any other, that is one of the plan's problems.
  const remade = target.collections.filter(
    (wanted) => storedAs(live, wanted)?.count === 0 && fixedDifferences(live, wanted).length > 0,
  );
  const isRemade = (name: string): boolean => Boolean(findByName(remade, name));
  const isNew = (wanted: CollectionModel): boolean => isRemade(wanted.name) || !storedAs(live, wanted);
  const existing = (wanted: CollectionModel): LiveCollection | undefined =>
    isNew(wanted) ? undefined : storedAs(live, wanted);
  const isDropped = (name: string): boolean =>
    target.drop.includes(name) &&
    !findByName(target.collections, name) &&
    !!findByName(live.collections, name);
  const removal = (collection: string): { collection: string; drop: boolean; remake: boolean } => ({
    collection,
    drop: isRemade(collection) || isDropped(collection),
    remake: Boolean(findByName(target.collections, collection)),
  });

  // The server will not drop a collection that a definition names, so those around a remade one go first.
  const leavesEarly = ({ name, type, from, to }: CollectionModel): boolean =>
    [name, ...from, ...to].some(isRemade) || (type === "edge" && !findByName(target.collections, name));
  const early = members.filter(leavesEarly);
  const staying = members.filter((member) => !leavesEarly(member));
  const outside = [...remade.map(({ name }) => name), ...target.drop.filter(isDropped)].filter(
    (name) => !findByName(members, name),
  );

  // A General graph takes any collection. The others create their own, or take one that is prepared to match.
  const graphCreates = (target.graph?.type ?? "general") !== "general";
  const satellitesAmong = (names: string[]): string[] =>
    sortedSet(names).filter((name) => {
      const wanted = findByName(target.collections, name);
      return target.graph?.type !== "satellite" && wanted?.replicationFactor === "satellite" && graphCreates;
    });
  const creates = (wanted: CollectionModel): boolean => graphCreates && isNew(wanted) && hasUsualKeys(wanted);
  const prototype = prototypeOf(live, target, existing);
  const preparing = (settings: CollectionModel): Step[] => {
    if (!graphCreates || !isNew(settings) || hasUsualKeys(settings)) return [];
    const placement = placementOf(target, settings, prototype);
    return [{ kind: "create-collection", collection: settings.name, settings, placement }];
  };
  const vertices = graphCreates
    ? verticesInJoiningOrder(target, existing)
    : collectionsOfType(target, "document");
  const vertexSteps = vertices.flatMap((wanted): Step[] => {
    const joins =
      !findByName(staying, wanted.name) && (graphCreates || !definitionsUsing(target, wanted.name)[0]);
    const satellites = satellitesAmong([wanted.name]);
    return joins
      ? [
          ...preparing(wanted),
          { kind: "add-vertex-collection", collection: wanted.name, creates: creates(wanted), satellites },
        ]
      : [];
  });
  const definitionSteps = collectionsOfType(target, "edge").flatMap((wanted): Step[] => {
    const definition = { collection: wanted.name, from: sortedSet(wanted.from), to: sortedSet(wanted.to) };
    const satellites = satellitesAmong([...wanted.from, ...wanted.to]);
    const has = findByName(staying, wanted.name);
    if (!has)
      return [
        ...preparing(wanted),
        { kind: "add-definition", ...definition, satellites, creates: creates(wanted) },
      ];
    const before = { collection: has.name, from: has.from, to: has.to };
    return sameJson(before, definition)
      ? []
      : [{ kind: "replace-definition", ...definition, before, satellites }];
  });

  return withMigrationSteps(live, target, [
    ...renames,
    ...(target.graph && !live.graph ? [{ kind: "create-graph", graph: target.graph } as const] : []),
    ...early
      .filter(({ type }) => type === "edge")
      .map(({ name }): Step => ({ kind: "remove-definition", ...removal(name) })),
    ...early
      .filter(({ type }) => type === "document")
      .map(({ name }): Step => ({ kind: "remove-vertex-collection", ...removal(name) })),
    ...outside.map((name): Step => ({ kind: "drop-collection", ...removal(name) })),
    ...(["document", "edge"] as const)
      .flatMap((type) => collectionsOfType(target, type))
      .filter((wanted) => isNew(wanted) && !graphCreates)
      .map((settings): Step => ({ kind: "create-collection", collection: settings.name, settings })),
    ...(target.graph ? [...vertexSteps, ...definitionSteps] : []),
    ...staying
      .filter(({ name }) => !findByName(target.collections, name))
      .map(({ name }): Step => ({ kind: "remove-vertex-collection", ...removal(name) })),
    ...target.collections.flatMap((wanted) => {
      const stored = existing(wanted);
      if (stored?.count === null) return [];
      const { before, after } = constraintSteps(live, target, wanted, stored, new Map(newNames));
      const has = stored?.settings ?? blankCollection(wanted.name, wanted.type);
      return [...before, ...settingSteps(has, wanted), ...after];
    }),
  ]);
}
