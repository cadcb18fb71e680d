import { isAtLeast } from "@/lib/domain/catalogue/capabilities";
import { collectionNameProblem, hasExtendedNames } from "@/lib/domain/catalogue/names";
import { sameJson } from "@/lib/domain/json/same-json";
import { checkGraphSettings } from "../check-graph-settings";
import { checkIndex } from "../check-index";
import { checkRule, describePlace } from "../fields/check-rule";
import { GRAPH_TYPE_WORDS, graphTypeDisabledReason, NO_EFFECT_ON_SINGLE_SERVER } from "../graph-types";
import { collectionsOf, graphSettingsOf, storedAs, type LiveCollection, type LiveState } from "../live-state";
import { findByName, sortedSet, type CollectionModel, type GraphSettings, type Model } from "../model";
import { constraintProblems, spreadOf } from "./constraint-steps";
import { describeEnds, listOf } from "./describe-step";
import { fixedDifferences } from "./diff-model";
import { edgeShardingProblem, keyGeneratorProblem, uniqueIndexProblem } from "./shard-problems";
import type { Step } from "./step";
import { migrationProblems } from "./migration-problems";

type Findings = (string | false | null | undefined)[];

/** Why the server cannot rename this collection, or false if it can. */
export function renameDisabledReason({ capabilities }: LiveState, stored: LiveCollection): string | false {
  if (capabilities.cluster) return "A cluster cannot rename collections.";
  const bound = stored.isSmart || stored.follows || stored.settings.replicationFactor === "satellite";
  return Boolean(bound) && "A collection that is sharded by its graph cannot be renamed.";
}

/** Why an existing collection cannot join this graph, or false if it can. */
function joinDisabledReason(live: LiveState, graph: GraphSettings, stored: LiveCollection): string | false {
  const prototype = live.graph?.initial;
  const isSatellite = stored.settings.replicationFactor === "satellite";
  const follows = prototype ? [stored.name, stored.follows].includes(prototype) : true;
  const fits = {
    general: true,
    satellite: isSatellite && follows,
    smart: isSatellite || (stored.isSmart && follows),
    enterprise: isSatellite || (stored.isSmart && follows),
  }[graph.type];
  const sameAttribute =
    graph.type === "general" ||
    isSatellite ||
    stored.settings.type === "edge" ||
    (stored.smartGraphAttribute || undefined) === graph.smartGraphAttribute;
  return (
    !(fits && sameAttribute) &&
    `${stored.name} cannot join a ${GRAPH_TYPE_WORDS[graph.type].label}: it was not created with this graph's ` +
      "sharding, and that cannot be changed. Add a new collection and move the documents into it."
  );
}

function graphProblems(live: LiveState, wanted: GraphSettings): Findings {
  if (!live.graph) {
    return [
      graphTypeDisabledReason(wanted.type, live.capabilities),
      ...checkGraphSettings(wanted).map((f) => f.message),
    ];
  }
  const has = graphSettingsOf(live.graph, live.capabilities);
  const fixed = "which is fixed when a graph is created";
  if (has.type !== wanted.type) {
    const [is, wants] = [has, wanted].map(({ type }) => GRAPH_TYPE_WORDS[type].label);
    return [
      `${has.name} is a ${is}, not a ${wants}, and no graph changes its type in place. Copy it instead.`,
    ];
  }
  return [
    has.smartGraphAttribute !== wanted.smartGraphAttribute &&
      `The smart attribute of ${has.name} is “${has.smartGraphAttribute}”, ${fixed}.`,
    Boolean(has.isDisjoint) !== Boolean(wanted.isDisjoint) &&
      `${has.name} is ${has.isDisjoint ? "" : "not "}disjoint, ${fixed}.`,
    has.type !== "general" &&
      has.type !== "satellite" &&
      has.numberOfShards !== wanted.numberOfShards &&
      `The number of shards of ${has.name} is ${has.numberOfShards}, ${fixed}.`,
  ];
}

function collectionProblems(live: LiveState, target: Model, wanted: CollectionModel): Findings {
  const { graph } = target;
  const { name, renamedFrom } = wanted;
  const stored = storedAs(live, wanted);
  const members = live.graph ? collectionsOf(live.graph) : [];
  const fixed = fixedDifferences(live, wanted);
  const isNew = !stored || fixed.length > 0;
  const nameProblem =
    stored?.name !== name && collectionNameProblem(name, hasExtendedNames(live.capabilities));
  const renameProblem = stored && stored.name !== name && renameDisabledReason(live, stored);
  const oldStays = renamedFrom && renamedFrom !== name && findByName(live.collections, renamedFrom);
  return [
    nameProblem && `“${name}”: ${nameProblem}`,
    renameProblem && `${renamedFrom} cannot be renamed. ${renameProblem}`,
    oldStays &&
      stored?.name === name &&
      (!graph || members.includes(oldStays.name)) &&
      `${renamedFrom} cannot be renamed to ${name}: that name is taken.`,
    graph && stored && !isNew && !members.includes(stored.name) && joinDisabledReason(live, graph, stored),
    fixed.length > 0 &&
      stored?.count !== 0 &&
      `The ${listOf(fixed)} of ${name} cannot change while it holds documents. Empty it first, or add a new collection.`,
    isNew && keyGeneratorProblem(target, wanted, live.capabilities.cluster),
    (wanted.writeConcern ?? 0) > Number(wanted.replicationFactor ?? Infinity) &&
      `The write concern of ${name} cannot be above its replication factor.`,
  ];
}

function stepProblems(live: LiveState, target: Model, step: Step): Findings {
  const wanted = findByName(target.collections, step.collection);
  const { version } = live.capabilities;
  const existing = (each: CollectionModel): LiveCollection | undefined =>
    fixedDifferences(live, each).length > 0 ? undefined : storedAs(live, each);
  const misfit =
    ["add-definition", "replace-definition"].includes(step.kind) &&
    wanted &&
    edgeShardingProblem(target, wanted, existing);
  if (misfit) return [misfit];
  if (step.kind === "set-schema" && step.schema) {
    const faults = checkRule(step.schema.rule);
    return faults.map(
      ({ path, message }) => `The rule of ${step.collection}, at ${describePlace(path)}: ${message}`,
    );
  }
  if (step.kind === "create-index" && wanted) {
    const { type, sparse, storedValues } = step.index;
    const others = wanted.indexes.filter((index) => index !== step.index);
    return [
      ...checkIndex(step.index, others).map(({ message }) => `An index of ${step.collection}: ${message}`),
      uniqueIndexProblem(step.collection, step.index, spreadOf(live, target, wanted, existing(wanted))),
      type === "fulltext" &&
        isAtLeast(version, "4") &&
        "This server has no fulltext indexes. Use an inverted one.",
      type.startsWith("mdi") &&
        !isAtLeast(version, "3.12") &&
        Boolean(sparse || storedValues || type !== "mdi") &&
        "A multi-dimensional index that is sparse, prefixed or stores values needs version 3.12.",
    ];
  }
  if (step.kind === "add-definition") {
    const renamed = (name: string): string =>
      target.collections.find(({ renamedFrom }) => renamedFrom === name)?.name ?? name;
    return live.otherGraphs.map(({ name, edgeDefinitions }) => {
      const theirs = edgeDefinitions.find(({ collection }) => renamed(collection) === step.collection);
      return (
        theirs &&
        !sameJson(
          [theirs.from, theirs.to].map((ends) => sortedSet(ends.map(renamed))),
          [step.from, step.to],
        ) &&
        `The graph ${name} defines ${step.collection} as ${describeEnds(theirs)}, and graphs that share an edge ` +
          "collection must agree. Add it with those ends first; changing it afterwards changes both graphs."
      );
    });
  }
  if (!("drop" in step) || !step.drop) return [];
  const name = wanted?.renamedFrom ?? step.collection;
  const users = live.otherGraphs
    .filter((graph) => collectionsOf(graph).includes(name))
    .map((graph) => graph.name);
  const followers = live.collections.filter(
    (other) => other.follows === name && !target.drop.includes(other.name),
  );
  return [
    users.length > 0 && `${name} cannot be dropped, as it also belongs to ${listOf(users)}.`,
    (followers.length > 0 || name === live.graph?.initial) &&
      `${name} is a prototype collection: others follow its sharding, so it can be dropped only with its graph.`,
  ];
}

/** Why these steps cannot be applied, as far as that shows without reading documents. */
export function findProblems(live: LiveState, target: Model, steps: Step[]): string[] {
  const reused = target.collections.filter(
    ({ name, renamedFrom }) => renamedFrom !== name && findByName(target.collections, renamedFrom),
  );
  const findings = [
    ...(target.graph ? graphProblems(live, target.graph) : []),
    ...reused.map(
      ({ renamedFrom }) => `The name ${renamedFrom} is free only once its rename has been applied.`,
    ),
    ...target.collections.flatMap((wanted) => collectionProblems(live, target, wanted)),
    ...steps.flatMap((step) => stepProblems(live, target, step)),
    ...constraintProblems(target, steps),
    ...migrationProblems(live, target),
  ];
  return [
    ...new Set(findings.filter((finding) => typeof finding === "string" && finding !== "")),
  ] as string[];
}

/** What the model asks for that this server will not act on. */
export function findNotes({ capabilities, graph }: LiveState, target: Model): string[] {
  if (capabilities.cluster) return [];
  if (target.graph && target.graph.type !== "general") return graph ? [] : [NO_EFFECT_ON_SINGLE_SERVER];
  const sharded = target.collections.some(
    (each) => each.numberOfShards ?? each.writeConcern ?? each.shardKeys,
  );
  return sharded ? ["This is a single server, so the model's shards and replication are left out."] : [];
}
