import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { collectionNameProblem, graphNameProblem, hasExtendedNames } from "@/lib/domain/catalogue/names";
import { omit } from "@/lib/domain/changes/document";
import { relocateEdge } from "@/lib/domain/changes/relocate";
import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { checkGraphSettings } from "@/lib/domain/model/check-graph-settings";
import type { CopyRequest } from "@/lib/domain/model/copy-request";
import { replaceNames } from "@/lib/domain/model/edits";
import { graphTypeDisabledReason } from "@/lib/domain/model/graph-types";
import {
  collectionsOf,
  liveModel,
  otherGraphsUsing,
  type LiveCollection,
  type LiveState,
} from "@/lib/domain/model/live-state";
import { blankCollection, findByName, type CollectionModel, type Model } from "@/lib/domain/model/model";
import type { StepProgress } from "@/lib/domain/model/plan/plan";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { markedCopy } from "@/lib/domain/work/released-work";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { writeItems } from "@/lib/server/changes/write-steps";
import { runRecorded } from "@/lib/server/work/unfinished-work";
import { readRecords, removeRecord, workKey } from "@/lib/server/work/work-collection";
import { applyOrThrow } from "./apply-model";
import { checkShardedCopy } from "./check-sharded-copy";
import { readLiveState } from "./read-live-state";
import { truncateCollection } from "./truncate-collection";
import { withSmartEnds, withSmartKeys } from "./with-smart-keys";
import { recordModelChange } from "./record-model-change";

export interface CopiedCollection {
  source: string;
  name: string;
  count: number;
}

interface CopyOptions {
  signal?: AbortSignal;
  /** While `checking`, nothing has been changed yet. */
  report?: (progress: StepProgress & { checking?: true }) => void;
}

function modelOfCopy(source: LiveState, request: CopyRequest, newNames: Map<string, string>): Model {
  const { source: _source, suffix: _suffix, ...graph } = request;
  const { name, type } = graph;
  const collections = replaceNames(liveModel(source), newNames).collections.map(
    ({ numberOfShards, shardKeys, replicationFactor, writeConcern, keyOptions, ...kept }) => ({
      ...kept,
      // The copy keeps each document's key, so it has to accept given keys.
      keyOptions:
        type === "general"
          ? { ...keyOptions, allowUserKeys: true }
          : blankCollection(name, "edge").keyOptions,
    }),
  );
  return { graph, collections, drop: [] };
}

function refuseSettings({ capabilities }: LiveState, request: CopyRequest): void {
  const unavailable = graphTypeDisabledReason(request.type, capabilities);
  if (unavailable) refuse("invalid", unavailable, { advice: "Nothing was changed." });
  const [problem] = checkGraphSettings(request);
  if (problem) refuse("invalid", problem.message, { field: problem.path.join(".") });
}

/** A name may be in use only by this same copy, begun earlier. */
function refuseTakenNames(present: LiveState, request: CopyRequest, names: string[], owned: string[]): void {
  const nameProblem = graphNameProblem(request.name);
  if (nameProblem) refuse("invalid", nameProblem, { field: "name" });
  const members = present.graph ? collectionsOf(present.graph) : [];
  const isBare = (name: string): boolean =>
    names.includes(name) && findByName(present.collections, name)?.count === 0;
  if (owned.length === 0 && !members.every(isBare))
    refuse("conflict", "A graph with that name exists already.", { field: "name" });
  for (const name of names) {
    const fault = collectionNameProblem(name, hasExtendedNames(present.capabilities));
    if (fault) refuse("invalid", `“${name}”: ${fault}`, { field: "suffix" });
    const ours =
      present.graph && otherGraphsUsing(present, name).length === 0 && (isBare(name) || owned.includes(name));
    if (findByName(present.collections, name) && !ours)
      refuse("conflict", `A collection named ${name} exists already.`, { field: "suffix" });
  }
}

/** Makes a graph of another type with the same model and documents. Run again, it finishes a copy that stopped. */
export async function copyGraph(
  db: Connection,
  request: CopyRequest,
  { signal, report }: CopyOptions = {},
): Promise<CopiedCollection[]> {
  const source = await readLiveState(db, request.source);
  if (!source.graph) refuse("not-found", `There is no graph “${request.source}” in ${db.database}.`);
  const closed = collectionsOf(source.graph).find(
    (name) => findByName(source.collections, name)?.count == null,
  );
  if (closed) refuse("forbidden", `You cannot read ${closed}, so the copy would be incomplete.`);
  const newNames = new Map(source.collections.map(({ name }) => [name, name + request.suffix]));
  const owns = [...newNames.values()];
  const present = await readLiveState(db, request.name, owns);
  const _key = workKey("copy", request.name);
  const earlier = (await readRecords(db)).find((work) => work._key === _key) ?? markedCopy(present);
  refuseTakenNames(present, request, owns, (sameJson(earlier?.input, request) && earlier?.owns) || []);
  refuseSettings(source, request);

  const model = modelOfCopy(source, request, newNames);
  const total = source.collections.reduce((sum, { count }) => sum + (count ?? 0), 0);
  const isSharded = request.type === "smart" || request.type === "enterprise";
  const smart = {
    db,
    vertices: vertexCollectionsOf(source.graph),
    attribute: request.smartGraphAttribute ?? "",
    signal,
  };
  if (isSharded) {
    await checkShardedCopy(smart, source, request, (name, checked) =>
      report?.({ done: checked, total, text: `Checking ${name}`, checking: true }),
    );
  }

  let done = 0;
  const build = (text: string, change: Partial<CollectionModel>): Promise<void> => {
    report?.({ done, total, text });
    const collections = model.collections.map((collection) => ({ ...collection, ...change }));
    // What a TTL index removes here has expired in the original too.
    return applyOrThrow(db, { model: { ...model, collections }, mayDestroy: owns }, { signal });
  };

  async function copiesOf(documents: JsonObject[], type: CollectionModel["type"]): Promise<JsonObject[]> {
    if (type === "document") {
      const vertices = request.type === "smart" ? withSmartKeys(documents, smart.attribute) : documents;
      return vertices.map((vertex) => omit(vertex, ["_id", "_rev"]));
    }
    const edges = request.type === "smart" ? await withSmartEnds(smart, documents) : documents;
    // In these graphs an edge's key says on which shards its ends are, so the server makes it.
    const remade = isSharded ? ["_id", "_rev", "_key"] : ["_id", "_rev"];
    return edges.map((edge) => relocateEdge(omit(edge, remade), newNames));
  }

  async function copyDocuments({ name: original, settings }: LiveCollection): Promise<CopiedCollection> {
    const name = original + request.suffix;
    // The original may have changed since an earlier attempt, so each starts from nothing.
    if (findByName(present.collections, name)?.count) await truncateCollection(db, name);
    const query = aql`FOR doc IN ${collectionRef(original)} RETURN doc`;
    for await (const { result } of db.batches<JsonObject>(query, {
      stream: true,
      batchSize: BATCH_SIZE,
      fitBatches: true,
      ttl: 120,
      signal,
    })) {
      const items = await copiesOf(result, settings.type);
      if (items.length > 0) await writeItems(db, "POST", name, items);
      done += items.length;
      report?.({
        done,
        total,
        text: `Copying ${original}: ${formatNumber(done)} of ${countOf(total, "document")}`,
      });
    }
    const [expected, count] = await Promise.all([countDocuments(db, original), countDocuments(db, name)]);
    if (count !== expected) {
      refuse(
        "conflict",
        `${name} has ${countOf(count, "document")}, but ${original} now has ${formatNumber(expected)}.`,
        {
          advice: "Finish the copy while nobody is writing to the original.",
        },
      );
    }
    return { source: original, name, count };
  }

  const label = `Copy of ${request.source} as ${request.name}`;
  async function copy(note: (reached: string) => Promise<void>): Promise<CopiedCollection[]> {
    // Rules and indexes come after the documents, some of which may be older than the rules.
    await build("Creating the collections", { schema: null, indexes: [], constraints: undefined }).catch(
      async (error: unknown) => {
        if (!(await readLiveState(db, request.name)).graph) await removeRecord(db, _key);
        throw error;
      },
    );
    const copied: CopiedCollection[] = [];
    for (const collection of source.collections) {
      await note(`at least ${countOf(done, "document")}`);
      copied.push(await copyDocuments(collection));
    }
    await build("Building the indexes", { schema: null });
    await build("Adding the validation", {});
    return copied;
  }
  const change = {
    label: `Copied ${request.source} as ${request.name}`,
    graphs: [request.name],
    collections: owns,
  };
  return recordModelChange(db, { ...change, counts: { created: total } }, () =>
    runRecorded(db, { _key, kind: "copy", input: request, label, owns }, copy),
  );
}
