import { aql, type Query } from "@/lib/domain/aql/aql";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { checkIndex } from "@/lib/domain/model/check-index";
import { constraintIndexPurpose } from "@/lib/domain/model/constraint-indexes";
import { checkRule } from "@/lib/domain/model/fields/check-rule";
import { patternWarning } from "@/lib/domain/model/fields/pattern-warnings";
import {
  otherGraphsUsing,
  storedAs,
  type LiveCollection,
  type LiveState,
} from "@/lib/domain/model/live-state";
import { findByName, type Model } from "@/lib/domain/model/model";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import type { Effect } from "@/lib/domain/model/plan/plan";
import type { Step, StepOf } from "@/lib/domain/model/plan/step";
import { isSearchIndex } from "@/lib/domain/model/search-index";
import { countOf } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { listEdgeCollections } from "@/lib/server/catalogue/collections";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import { constraintEffects, isIndexBlocked } from "./constraint-effects";
import {
  DocumentCounter,
  failsRule,
  fitsEnds,
  hasExpired,
  holdsListOrObject,
  hasValueAt,
  lacksNumbers,
  pointsAt,
} from "./document-counter";
import { unknownIndexFields } from "./unknown-index-fields";
import { duplicatesEffect, explainFailing, failingEffect, lostFields, strandedEffect } from "./effect-texts";

export interface Surroundings {
  db: Connection;
  live: LiveState;
  target: Model;
  signal?: AbortSignal;
}

interface Context extends Surroundings {
  counter: DocumentCounter;
  /** The step's collection as it is now. */
  stored: LiveCollection;
}

/** Counts the documents that meet a condition and, if there are any, gives an effect with examples. */
async function effectOn(
  { counter, stored }: Context,
  condition: Query,
  effect: (count: number) => Effect,
  explain: (document: JsonObject) => string = () => "",
): Promise<Effect[]> {
  const { count, examples: found } = await counter.find(stored.name, condition);
  if (count === 0) return [];
  const examples = found.map((document) => ({
    collection: stored.name,
    key: String(document._key),
    text: explain(document),
  }));
  return [{ ...effect(count), examples }];
}

function allClear({ stored }: Context, text: string): Effect[] {
  return stored.count
    ? [{ tone: "info", text: `Checked ${countOf(stored.count, "document")}: ${text}.` }]
    : [];
}

async function definitionEffects(
  context: Context,
  step: StepOf<"add-definition" | "replace-definition">,
): Promise<Effect[]> {
  // Until the renames have run, edges still carry the old names.
  const spellings = (names: string[]): string[] =>
    names.flatMap((name) => [name, findByName(context.target.collections, name)?.renamedFrom ?? name]);
  const fits = ({ from, to }: { from: string[]; to: string[] }): Query =>
    fitsEnds(spellings(from), spellings(to));
  const before = step.kind === "replace-definition" ? step.before : undefined;
  const sharing = before ? otherGraphsUsing(context.live, context.stored.name) : [];
  const shared: Effect[] = sharing[0]
    ? [
        {
          tone: "warning",
          text: `This also changes the ${sharing[1] ? "graphs" : "graph"} ${listOf(sharing)}, where it is shared.`,
        },
      ]
    : [];
  if (before?.from.every((end) => step.from.includes(end)) && before.to.every((end) => step.to.includes(end)))
    return shared;
  const misfits = await effectOn(
    context,
    before ? aql`${fits(before)} AND NOT ${fits(step)}` : aql`NOT ${fits(step)}`,
    (count) => ({
      tone: "warning",
      text: `${countOf(count, "edge")} would ${before ? "no longer" : "not"} fit the definition. Nothing is deleted.`,
    }),
    (edge) => `${edge._from} → ${edge._to}`,
  );
  return [
    ...(misfits[0] ? misfits : allClear(context, before ? "none stops fitting" : "all fit")),
    ...shared,
  ];
}

async function schemaEffects(context: Context, { schema }: StepOf<"set-schema">): Promise<Effect[]> {
  if (!schema || checkRule(schema.rule).length > 0) return [];
  const failing = await effectOn(
    context,
    failsRule(schema.rule),
    (count) => failingEffect(schema, count, context.stored.count ?? 0),
    (document) => explainFailing(schema, document),
  );
  const found = [...failing];
  for (const field of lostFields(context.stored.settings.schema, schema))
    found.push(...(await effectOn(context, hasValueAt(field), (count) => strandedEffect(field, count))));
  return found[0] ? found : allClear(context, "all pass");
}

function patternEffects(step: Step): Effect[] {
  const text = step.kind === "set-schema" && step.schema && patternWarning(step.schema.rule);
  return text ? [{ tone: "warning", text }] : [];
}

async function indexEffects(context: Context, { index }: StepOf<"create-index">): Promise<Effect[]> {
  if (!context.stored.count || checkIndex(index, []).length > 0) return [];
  if (isSearchIndex(index)) {
    const unfit = await effectOn(context, holdsListOrObject(index), (count) => ({
      tone: "blocks",
      text: `A searchable field holds a list or an object in ${countOf(count, "document")}. Tick a list's items instead.`,
    }));
    return unfit.length > 0
      ? unfit
      : [{ tone: "info", text: "The database then refuses a list or an object in these fields." }];
  }
  if (index.type === "ttl") {
    return effectOn(context, hasExpired(index), (count) => ({
      tone: "destroys",
      text: `Destroys ${countOf(count, "document")} whose time has run out already.`,
    }));
  }
  const unfit =
    index.type.startsWith("mdi") && index.sparse !== true
      ? await effectOn(context, lacksNumbers(index), (count) => ({
          tone: "blocks",
          text: `Numbers are missing from these fields in ${countOf(count, "document")}. Make the index sparse.`,
        }))
      : [];
  if (index.unique !== true) return unfit;
  const duplicates = await context.counter.duplicates(context.stored.name, index);
  return duplicates.values > 0
    ? [duplicatesEffect(duplicates)]
    : [...unfit, ...allClear(context, "no duplicates")];
}

async function edgesPointingAt({ db, counter, target }: Context, name: string): Promise<[string, number][]> {
  const found: [string, number][] = [];
  for (const collection of await listEdgeCollections(db)) {
    if (!target.drop.includes(collection))
      found.push([collection, await counter.count(collection, pointsAt(name))]);
  }
  return found.filter(([, count]) => count > 0);
}

function describeEdges(counts: [string, number][]): string {
  return listOf(counts.map(([collection, count]) => `${countOf(count, "edge")} in ${collection}`));
}

async function removalEffects(context: Context, drop: boolean): Promise<Effect[]> {
  const { name, count, settings } = context.stored;
  if (!drop) {
    const contents = count ? `, with its ${countOf(count, "document")}` : "";
    return [{ tone: "info", text: `The collection stays in the database${contents}.` }];
  }
  const edges = settings.type === "document" && count ? await edgesPointingAt(context, name) : [];
  return [
    count
      ? { tone: "destroys", text: `Destroys ${countOf(count, "document")}.` }
      : { tone: "info", text: "It is empty." },
    ...(edges[0]
      ? [{ tone: "warning", text: `Leaves ${describeEdges(edges)} pointing at nothing.` } as const]
      : []),
  ];
}

async function relinkEffects(context: Context, oldName: string): Promise<Effect[] | "needless"> {
  const { db, counter, stored } = context;
  const edges = await edgesPointingAt(context, oldName);
  // While the rename is still to come the step stays, for edges that arrive meanwhile.
  if (edges.length === 0)
    return stored.name === oldName ? [{ tone: "info", text: "No edge points at it." }] : "needless";
  const effects: Effect[] = [{ tone: "info", text: `Rewrites _from and _to of ${describeEdges(edges)}.` }];
  for (const [collection] of edges) {
    const { schema } = await readCollectionRules(db, collection);
    const strict = schema && (schema.level ?? "strict") === "strict";
    const stuck = strict
      ? await counter.count(collection, aql`${pointsAt(oldName)} AND ${failsRule(schema.rule)}`)
      : 0;
    if (stuck > 0) {
      const text = `The strict validation of ${collection} would refuse ${countOf(stuck, "edge")}. Lower its level first.`;
      effects.push({ tone: "blocks", text });
    }
    if ((await readOwnAccess(db, db.database, collection)) !== "rw")
      effects.push({ tone: "blocks", text: `You may read ${collection} but not change it.` });
  }
  return effects;
}

function effectsOf(context: Context, step: Step): Promise<Effect[] | "needless"> | Effect[] {
  switch (step.kind) {
    case "relink-edges":
      return relinkEffects(context, step.oldName);
    case "add-definition":
    case "replace-definition":
      return definitionEffects(context, step);
    case "set-schema":
      return schemaEffects(context, step);
    case "create-index":
      return indexEffects(context, step);
    case "remove-definition":
    case "remove-vertex-collection":
    case "drop-collection":
      return step.remake && !step.drop ? [] : removalEffects(context, step.drop);
    default:
      return [];
  }
}

/** What a step would do to the documents that are there; "needless" if it turns out to have nothing to do. */
export async function measureEffects(surroundings: Surroundings, step: Step): Promise<Effect[] | "needless"> {
  const { db, live, target, signal } = surroundings;
  const wanted = findByName(target.collections, step.collection);
  const stored = wanted ? storedAs(live, wanted) : findByName(live.collections, step.collection);
  if (stored?.count === null) return [{ tone: "blocks", text: `You have no access to ${stored.name}.` }];
  try {
    if (step.kind === "set-constraints" && step.constraints && wanted)
      return await constraintEffects(surroundings, wanted, stored);
    if (step.kind === "create-index" && constraintIndexPurpose(step.index))
      return (await isIndexBlocked(surroundings, stored, step.index))
        ? "needless"
        : [{ tone: "info", text: "The database then holds every client to this rule." }];
    const doubts =
      step.kind === "create-index" && wanted
        ? await unknownIndexFields(db, step.index, { wanted, stored }, signal)
        : patternEffects(step);
    if (!stored) return doubts;
    const effects = await effectsOf(
      { ...surroundings, stored, counter: new DocumentCounter(db, signal) },
      step,
    );
    return effects === "needless" ? effects : [...doubts, ...effects];
  } catch (error) {
    // Such as a pattern that only the server can tell it does not take.
    if (!isDatabaseError(error) || ![400, 501].includes(error.status)) throw error;
    return [{ tone: "blocks", text: `The server cannot check this: ${error.message}` }];
  }
}
